# The packages of the command line.

# tool_loads_highs COMMAND...: the worst case of Kanno's first example, by the paper's MILP.
tool_loads_highs() (
  cd "$root/tests/cases" &&
    prints 0 '"loadFactor": ?3\.047' "$@" analyze kanno-1.truss.json --alpha 2 --method milp --json
)

# tool_answers COMMAND...: the main jobs, and what leans on reflection: resources, workbooks, the library's refusals.
tool_answers() {
  cd "$(mktemp -d -p "$scratch")" &&
    cp "$root"/tests/cases/{kanno-1,portal}.truss.json "$root"/.ci/consumer/App/*.{json,csv} . &&
    "$@" check kanno-1.truss.json &&
    prints 0 '"loadFactor": ?3\.047' "$@" analyze kanno-1.truss.json --alpha 2 --json --report report.html &&
    test -s report.html &&
    tool_loads_highs "$@" &&
    prints 0 '"loadFactor": ?6\.55[56]' "$@" optimize kanno-1.truss.json --alpha 2 --json &&
    "$@" convert bracket.truss.json bracket.xlsx &&
    prints 0 '"loadFactor": ?(24|23\.9999)' "$@" analyze bracket.xlsx --json --xlsx results.xlsx &&
    prints 2 'is not offered for a model with beams' "$@" analyze portal.truss.json --measure collapse-factor
}

run_native_tool() {
  cd "$scratch" && dotnet tool install Redundancy.Cli --version "$version" --source "$scratch/feed" --tool-path tool &&
    test -z "$(find tool -name redundancy.dll)" && tool_answers "$scratch/tool/redundancy"
}

check_tool() {
  check "the native tool" run_native_tool
  check "the native tool, on a processor without AVX2" \
    prints 4 'needs a processor with AVX2' qemu-x86_64 -cpu Nehalem "$scratch/tool/redundancy" --version
  # This machine would never be given the portable package, so it runs where it was unpacked.
  check "the portable tool" tool_answers dotnet "$unpacked/Redundancy.Cli.any/tools/net10.0/any/redundancy.dll"
}
