# Running and counting checks. Some run in processes of their own, so the counts are kept in a file.
tally=$scratch/tally
touch "$tally"

total() { grep -oE "$1: +[0-9]+" "$tally" | awk '{ sum += $2 } END { print sum + 0 }'; }

# check NAME COMMAND...: counts one result, and shows the output only of a failure.
check() {
  local name=$1 start=$SECONDS log=$scratch/log.$BASHPID
  shift
  if ("$@") >"$log" 2>&1 </dev/null; then
    echo "Passed: 1" >>"$tally"
    echo "ok      $name ($((SECONDS - start)) s)"
  else
    echo "Failed: 1" >>"$tally"
    echo "FAILED  $name ($((SECONDS - start)) s)"$'\n'"$(tail -n 80 "$log")"
    return 1
  fi
}

# prints STATUS PATTERN COMMAND...: the command exits with the status, and a line of its output matches the pattern.
prints() {
  local status=$1 pattern=$2 output actual
  shift 2
  output=$("$@" 2>&1)
  actual=$?
  echo "$output"
  [[ $actual == "$status" ]] || { echo "Expected exit status $status, but got $actual."; return 1; }
  grep -Eq -- "$pattern" <<<"$output" || { echo "Expected output that matches: $pattern"; return 1; }
}

# check_tests NAME COMMAND...: a check of "dotnet test" that must run tests, and counts each of them.
check_tests() {
  local log=$scratch/log.$BASHPID
  check "$1" prints 0 '^Passed!' "${@:2}"
  grep -E '^(Passed|Failed|Skipped)!' "$log" | tee -a "$tally"
}

# start COMMAND...: runs it in the background, as soon as fewer than two are running there. End a series with "wait".
start() {
  while (($(jobs -rp | wc -l) >= 2)); do wait -n; done
  "$@" &
}
