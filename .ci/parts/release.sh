# What was written and compiled for the last release must work with the new package.
release=1.0
release_commit=405d0f552926c6deda5ea8fb127dccde4d07e404
released=$scratch/released

pack_release() {
  if ! git cat-file -e "$release_commit^{commit}"; then
    echo "This checkout lacks release $release, commit $release_commit."
    echo "In a shallow clone, run 'git fetch --unshallow'."
    return 1
  fi
  mkdir "$released" && git archive "$release_commit" | tar -x -C "$released" &&
    dotnet pack "$released/src/Redundancy.Package" "${without_analyzers[@]}" \
      -p:PackageVersion="$version.released" --output "$released/feed"
}

keeps_api() {
  dotnet msbuild .ci/consumer/Compatibility.proj -warnaserror \
    -p:Released="$released/feed/Redundancy.$version.released.nupkg" -p:New="$scratch/feed/Redundancy.$version.nupkg"
}

# run_released NAME FILE...: compiles a program of the release against its package, generator included. Then the
# new libraries take the place of the old ones.
run_released() {
  local folder=$scratch/released-$1 new=$unpacked/Redundancy
  mkdir "$folder" && cp "$released"/{.ci/consumer/App/App.csproj,tests/cases/kanno-2.truss.json} "${@:2}" "$folder" &&
    dotnet build "$folder" --use-current-runtime --output "$folder.out" -p:AnalysisLevel=10.0 \
      -p:RedundancyVersion="$version.released" -p:RestoreAdditionalProjectSources="$released/feed" &&
    cd "$folder.out" && rm Redundancy.*.dll libredundancy_highs.so &&
    cp "$new"/lib/net8.0/*.dll "$new"/runtimes/linux-x64/native/* . && ./App
}

check_release() {
  check "the package has the whole API of release $release" keeps_api
  check "a program compiled for release $release gives the paper's values" \
    run_released App "$released"/{.ci/consumer/App/Program.cs,samples/Kanno/ExampleOne.cs}
  check "samples/Framework compiled for release $release runs" \
    run_released Framework "$released"/samples/Framework/*.cs
  check "samples/Builder compiled for release $release runs" run_released Builder "$released"/samples/Builder/*.cs
}
