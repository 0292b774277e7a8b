# The library's package in a user's program, built and published in each way.

# consumer FOLDER VERB ARGUMENT...: builds or publishes a new copy of the user's project, outside the checkout.
consumer() {
  local folder=$scratch/$1
  mkdir -p "$folder" && cp .ci/consumer/App/* samples/Kanno/ExampleOne.cs tests/cases/kanno-2.truss.json "$folder" &&
    with_package dotnet "$2" "$folder/App.csproj" --output "$folder.out" "${@:3}"
}

# The user's program reads a model with tables from the current folder, and saves a workbook there.
beside_tables() { cd "$(mktemp -d -p "$scratch")" && cp "$root"/.ci/consumer/App/*.{json,csv} . && "$@"; }

run_library() {
  consumer library build -p:AppFramework=net8.0 -p:UseAppHost=false &&
    beside_tables dotnet "$scratch/library.out/App.dll"
}

run_plug_in() {
  build_consumer Host && beside_tables "$scratch/Host.out/Host" "$scratch/library.out/App.dll"
}

run_single_file() {
  consumer single publish --use-current-runtime --self-contained \
    -p:PublishSingleFile=true -p:IncludeNativeLibrariesForSelfExtract=true &&
    mkdir "$scratch/alone" && cp "$scratch/single.out/App" "$scratch/alone" &&
    DOTNET_BUNDLE_EXTRACT_BASE_DIR=$scratch/extracted beside_tables "$scratch/alone/App"
}

# Any call of Load brings in the Open XML SDK, which takes minutes to compile. The native tool stands in for that.
run_native() {
  consumer native publish --use-current-runtime -p:PublishAot=true -p:DefineConstants=WITHOUT_FILES &&
    "$scratch/native.out/App"
}

run_without_highs() {
  cp -r "$scratch/library.out" "$scratch/bare" && rm -r "$scratch/bare/runtimes" &&
    prints 1 'was not found in .*REDUNDANCY_HIGHS' dotnet "$scratch/bare/App.dll" &&
    REDUNDANCY_HIGHS=$(ls "$scratch"/single/bin/*/*/*/*redundancy_highs*) beside_tables dotnet "$scratch/bare/App.dll"
}

run_with_math_net() {
  build_consumer Matrices && prints 0 '^-5\.000000 5\.000000 40\.000000$' "$scratch/Matrices.out/Matrices"
}

check_library() {
  check "the package, in a project for .NET 8" run_library
  check "the package, under a plug-in host" run_plug_in
  check "the package, as a single file" run_single_file
  check "the package, as NativeAOT" run_native
  check "the package, with HiGHS missing and then chosen" run_without_highs
  check "the package for Math.NET, which brings the library" run_with_math_net
}

check_frameworks() {
  local framework
  for framework in net48 net7.0 netstandard2.0; do
    check "NuGet refuses the package for $framework" prints 1 'NU1202: Package Redundancy .*supports: net8\.0' \
      consumer "$framework" build -p:AppFramework="$framework" -p:UseAppHost=false
  done
}
