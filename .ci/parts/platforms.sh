# Self-contained builds of the user's program and of the tool, on other runtimes and platforms.

# An emulator that hangs must not take the whole run with it.
emulator_seconds=300

# Wine is to fetch no browser engine, and to leave the desktop's menus alone.
on_windows() {
  WINEPREFIX=$scratch/wine WINEDEBUG=-all WINEDLLOVERRIDES=mshtml,winemenubuilder.exe=d \
    timeout "$emulator_seconds" wine "$1.exe" "${@:2}"
}

on_arm() { timeout "$emulator_seconds" qemu-aarch64 -L /usr/aarch64-linux-gnu "$@"; }

# run_program PLATFORM DOTNET_VERSION [EMULATOR]
run_program() {
  consumer "$1" publish --runtime "$1" --self-contained -p:AppFramework="net$2" &&
    beside_tables prints 0 "^\.NET $2\.[0-9]+ on $1" "${@:3}" "$scratch/$1.out/App"
}

# run_tool PLATFORM EMULATOR. This restores in the checkout, so no two may run at once.
run_tool() {
  dotnet publish src/Redundancy.Cli --runtime "$1" --self-contained "${without_analyzers[@]}" \
    --output "$scratch/$1.tool" && tool_loads_highs "$2" "$scratch/$1.tool/redundancy"
}

check_platforms() {
  check "the package, on the runtime of .NET 8" run_program linux-x64 8.0
  check "the package, for win-x64 under Wine" run_program win-x64 8.0 on_windows
  check "the tool, for win-x64 under Wine" run_tool win-x64 on_windows
  # For a workbook .NET 8 needs the system's zlib, which Debian's cross libraries lack. Later versions bring their own.
  check "the package, for linux-arm64 under QEMU" run_program linux-arm64 10.0 on_arm
  check "the tool, for linux-arm64 under QEMU" run_tool linux-arm64 on_arm
}
