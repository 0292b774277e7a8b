# The package's analyzer and code fixes, in a user's build and under dotnet format.

build_with_a_slip() {
  mkdir "$scratch/slip" &&
    sed 's/ExampleOne/Slip/; 0,/nameof(B1)/s//"B11"/' samples/Kanno/ExampleOne.cs >"$scratch/slip/Slip.cs" &&
    prints 1 "Slip\.cs\([0-9]+,[0-9]+\): error RED010: There is no node 'B11'; did you mean 'B1'" consumer slip build
}

build_with_old_language() {
  local output
  output=$(prints 1 'error RED008: .*LangVersion' consumer old-language build -p:LangVersion=12) &&
    ! grep 'error CS' <<<"$output"
}

# The project treats warnings as errors.
build_with_a_comparison() {
  mkdir "$scratch/comparison" &&
    echo 'static class Weak { public static bool Is(Redundancy.LimitResult it) => it.LoadFactor < 1; }' \
      >"$scratch/comparison/Weak.cs" &&
    prints 0 'Weak\.cs.* warning RED220' consumer comparison build
}

# The findings of .ci/consumer/Format/Models.cs: all of those whose code fix changes a model.
model_findings=(RED{005,010,011,012,013,014,018,019,042,044,060})

build_with_findings() {
  local output id
  cp -r .ci/consumer/Format "$scratch/format" || return
  output=$(with_package dotnet build "$scratch/format")
  echo "$output"
  for id in "${model_findings[@]}"; do
    grep -Eq "Models\.cs.* $id:" <<<"$output" || { echo "Models.cs should have the finding $id."; return 1; }
  done
  for id in RED{010,060,074,078}; do
    grep -Eq "truss\.json.* $id:" <<<"$output" || { echo "A model file should have the finding $id."; return 1; }
  done
}

restore_sources() { cp .ci/consumer/Format/*.{cs,json} "$scratch/format"; }

sources_are_unchanged() { diff -r -x bin -x obj .ci/consumer/Format "$scratch/format"; }

format_sources() { (cd "$scratch/format" && with_package dotnet format "$@" --no-restore 2>&1); }

# format_keeps_models ARGUMENT...: no file changes. A run applies only the fixes that suit the first finding in the
# project, so that alone would not catch them all: the formatter must also say of every fix that it cannot use it.
format_keeps_models() {
  local output id said
  restore_sources && output=$(format_sources "$@") || { echo "${output-}"; return 1; }
  echo "$output"
  sources_are_unchanged || return
  for id in "${model_findings[@]}"; do
    said=$(grep "Unable to fix $id\." <<<"$output") || { echo "The formatter did not come to $id."; return 1; }
    ! grep -v "doesn't support Fix All" <<<"$said" || { echo "The formatter may apply a fix for $id."; return 1; }
  done
}

format_mends_shape() {
  restore_sources && sed -i 's/partial Member Tie/partial Node Tie/' "$scratch/format/Shape.cs" &&
    ! sources_are_unchanged && format_sources analyzers --diagnostics RED002 && sources_are_unchanged
}

check_analyzer() {
  check "the package's analyzer stops a bad truss" build_with_a_slip
  check "a truss in C# 12 gets one error, with its mend" build_with_old_language
  check "a comparison that misses a collapse stops no build" build_with_a_comparison
  if check "the package's analyzer reports every finding that has a fix" build_with_findings; then
    check "dotnet format changes no model" format_keeps_models
    check "dotnet format of analyzers changes no model" format_keeps_models analyzers --severity info
    check "dotnet format still mends a declaration's shape" format_mends_shape
    check "dotnet format of every suggestion changes no model" format_keeps_models --severity info
  fi
}
