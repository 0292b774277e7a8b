# Our HiGHS must live in one process with any other.

# names_are_ours SUFFIX PATTERN READER...: what the reader says of every such library in the packages.
names_are_ours() {
  local library libraries
  mapfile -t libraries < <(find "$unpacked" -name "libredundancy_highs.$1")
  ((${#libraries[@]})) || return
  for library in "${libraries[@]}"; do prints 0 "$2" "${@:3}" "$library" || return; done
}

# The signature lists the SHA-256 hash of each 4,096 bytes before it.
signature_matches() {
  local library=$unpacked/Redundancy/runtimes/osx-arm64/native/libredundancy_highs.dylib offset hashes signature
  offset=$(llvm-objdump --macho --private-headers "$library" |
    grep -A2 LC_CODE_SIGNATURE | awk '/dataoff/ { print $2 }') &&
    cd "$(mktemp -d -p "$scratch")" && head -c "$offset" "$library" | split -b 4096 -d -a 4 &&
    hashes=$(sha256sum x* | cut -c1-64 | tr -d '\n') &&
    signature=$(od -An -v -tx1 -j "$offset" "$library" | tr -d ' \n') &&
    [[ $signature == *"$hashes"* ]]
}

run_before_or_tools() {
  build_consumer Neighbour tests/cases/kanno-1.truss.json && "$scratch/Neighbour.out/Neighbour"
}

# Preloading puts the other's functions first in every search, as linking the host with it does.
run_after_other_highs() { LD_PRELOAD=$scratch/Neighbour.out/libhighs.so.1 "$scratch/Neighbour.out/Neighbour"; }

check_highs() {
  check "HiGHS for Linux has its own SONAME" names_are_ours so 'soname: \[redundancy\.so\]' readelf --dynamic
  check "HiGHS for Linux binds to its own functions" names_are_ours so '\(SYMBOLIC\)' readelf --dynamic
  check "HiGHS for macOS has its own install name" \
    names_are_ours dylib '^@rpath/redundancy\.dylib$' llvm-objdump --macho --dylib-id
  check "HiGHS for osx-arm64 matches its signature" signature_matches
  check "the package, and then OR-Tools 9.12" run_before_or_tools &&
    check "the package, in a host that is linked with another HiGHS" run_after_other_highs
}
