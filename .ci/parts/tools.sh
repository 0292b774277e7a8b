# What the checks need beside the SDK. Each entry is a command or a file, and Debian's package that has it.
tools=(
  git:git unzip:unzip
  chromium:chromium /usr/share/fonts/truetype/dejavu/DejaVuSans.ttf:fonts-dejavu-core
  # NativeAOT links with these.
  clang:clang /usr/include/zlib.h:zlib1g-dev
  # Three other solvers run the files that we save.
  ccx:calculix-ccx cbc:coinor-cbc glpsol:glpk-utils
  # These read the libraries for Linux and macOS.
  readelf:binutils llvm-objdump:llvm
  # These stand in for other platforms.
  wine:wine /usr/lib/wine/wine64:wine64 qemu-aarch64:qemu-user
  /usr/aarch64-linux-gnu/lib/libc.so.6:libc6-arm64-cross
  /usr/aarch64-linux-gnu/lib/libstdc++.so.6:libstdc++6-arm64-cross
)

install_tools() {
  local tool missing=() as_root=()
  for tool in "${tools[@]}"; do
    command -v "${tool%:*}" >/dev/null || [[ ${tool%:*} == /* && -e ${tool%:*} ]] || missing+=("${tool#*:}")
  done
  ((${#missing[@]})) || return 0
  ((EUID == 0)) || as_root=(sudo)
  "${as_root[@]}" apt-get update &&
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "${missing[@]}"
}

stage_tools() { check "tools are installed" install_tools; }
