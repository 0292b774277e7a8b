# The checks of the source, as a contributor builds it.

solution_is_complete() {
  diff <(dotnet sln Redundancy.sln list | grep csproj | tr '\\' / | sort) \
    <(find src tests samples benchmarks -name '*.csproj' | sort)
}

stage_build() {
  check "the solution holds every project" solution_is_complete
  check "build, with warnings as errors" dotnet build Redundancy.sln -warnaserror
}

# dotnet format does not measure lines. Snapshots are generated code, whose lines are as long as their data.
lines_are_short() {
  local long
  long=$(git ls-files -z '*.cs' '*.js' '*.css' ':!*.verified.cs' | LC_ALL=C.UTF-8 xargs -0 grep -nE '^.{121,}')
  [[ -z $long ]] || { echo "These lines are over 120 characters:"; echo "$long"; return 1; }
}

stage_format() {
  check "no line is over 120 characters" lines_are_short
  check "dotnet format" dotnet format Redundancy.sln --verify-no-changes --no-restore
  check "dotnet format of the package's test projects" \
    dotnet format whitespace .ci/consumer --folder --verify-no-changes
}

# The README's test command, on a PATH that has every program but the browsers.
test_without_browser() {
  local folders folder
  mkdir "$scratch/bin"
  IFS=: read -ra folders <<<"$PATH"
  for folder in "${folders[@]}"; do ln -s "$folder"/* "$scratch/bin" 2>/dev/null; done
  rm -f "$scratch"/bin/*{chrom,edge}*
  env -u REDUNDANCY_BROWSER -u REDUNDANCY_REQUIRE_BROWSER PATH="$scratch/bin" dotnet test
}

stage_tests() { check_tests "dotnet test, with no browser" test_without_browser; }

stage_browser() {
  check_tests "browser tests" env REDUNDANCY_REQUIRE_BROWSER=1 dotnet test tests/Redundancy.Browser.Tests --no-build
}

stage_solvers() {
  check_tests "CalculiX, CBC and GLPK agree" \
    env REDUNDANCY_REQUIRE_SOLVERS=1 dotnet test tests/Redundancy.Tests --no-build --filter SecondOpinion
}

# Samples run in a scratch folder, as some write files. Test projects have run with the tests, and so
# has the web service, which would never end here.
run_sample() { cd "$(mktemp -d -p "$scratch")" && dotnet run --no-build --project "$root/$1"; }

stage_samples() {
  for project in samples/*/*.csproj; do
    grep -qF -e Microsoft.NET.Test.Sdk -e Microsoft.NET.Sdk.Web "$project" ||
      start check "$(dirname "$project") runs" run_sample "$project"
  done
  wait
}

run_clone() {
  git clone "file://$root" "$scratch/clone" && cd "$scratch/clone" &&
    prints 0 '3\.0474' dotnet run --project samples/Kanno
}

stage_clone() { check "a fresh clone runs samples/Kanno" run_clone; }
