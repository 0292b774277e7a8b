# Makes the packages, and checks what they hold. The other parts use them as a user would.

# The build stage has run the analyzers. The native compiler does its own analysis, whose warnings are errors too.
without_analyzers=(-p:RunAnalyzers=false -p:EnforceCodeStyleInBuild=false)
unpacked=$scratch/unpacked
packages=(Redundancy{,.MathNet,.Cli{,.any,.linux-x64}})

pack() {
  local package
  dotnet pack Redundancy.sln -warnaserror "${without_analyzers[@]}" \
    -p:PackageVersion="$version" --output "$scratch/feed" &&
    diff <(ls "$scratch/feed" | sort) <(printf "%s.$version.nupkg\n" "${packages[@]}" | sort) &&
    mkdir "$unpacked" || return
  for package in "${packages[@]}"; do
    unzip -q "$scratch/feed/$package.$version.nupkg" -d "$unpacked/$package" || return
  done
}

# with_package COMMAND...: lets a project of .ci/consumer find the packages. dotnet format takes no properties.
with_package() { RedundancyVersion=$version RestoreAdditionalProjectSources=$scratch/feed "$@"; }

# build_consumer NAME FILE...: builds a copy of that project of .ci/consumer, with these files, outside the checkout.
build_consumer() {
  mkdir "$scratch/$1" && cp ".ci/consumer/$1"/* "${@:2}" "$scratch/$1" &&
    with_package dotnet build "$scratch/$1" --use-current-runtime --output "$scratch/$1.out"
}

# holds_parts PACKAGE NATIVE_FOLDER FILE...: the package has these files, its notices, and HiGHS for each platform.
holds_parts() {
  local native=$2/runtimes
  cd "$unpacked/$1" && ls "${@:3}" README.md docs/diagnostics.md LICENSE THIRD-PARTY-NOTICES.txt \
    "$native"/linux-{x64,arm64}/native/libredundancy_highs.so \
    "$native"/osx-{x64,arm64}/native/libredundancy_highs.dylib \
    "$native"/win-x64/native/redundancy_highs.dll
}

# Without its zero bytes, a path in UTF-16 is found too.
hold_no_path() {
  local file found=0
  while IFS= read -r file; do
    if tr -d '\0' <"$file" | LC_ALL=C grep -aF -e "$root/src/" -e "${cache%/}" -e "$scratch" >/dev/null; then
      echo "$file holds a path of this machine."
      found=1
    fi
  done < <(find "$unpacked" -type f)
  ((found == 0))
}

hold_symbols() {
  build_consumer Symbols && find "$unpacked" -iregex '.*/redundancy\(\.[a-z]+\)?\.dll' -print0 |
    xargs -0 "$scratch/Symbols.out/Symbols"
}

check_contents() {
  check "the package holds every part" holds_parts Redundancy . \
    lib/net8.0/Redundancy.{Dsl,Runtime}.{dll,xml} analyzers/dotnet/roslyn4.12/cs/Redundancy.{Generators,CodeFixes}.dll
  check "the portable tool holds every part" holds_parts Redundancy.Cli.any tools/net10.0/any
  check "the Math.NET package depends on the library" grep -F "id=\"Redundancy\" version=\"$version\"" \
    "$unpacked/Redundancy.MathNet/Redundancy.MathNet.nuspec"
  check "no packed file holds a path of this machine" hold_no_path
  check "every assembly holds its symbols and sources" hold_symbols
}

# The release is packed beside the native compiler, which leaves a core idle for much of its time. After that, the
# longest series come first.
stage_packages() {
  start check "release $release is packed from the history" pack_release
  check "dotnet pack gives the library and the tool" pack || { wait; return 1; }
  wait
  for series in platforms library analyzer release tool highs frameworks contents; do start "check_$series"; done
  wait
}
