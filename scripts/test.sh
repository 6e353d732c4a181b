#!/bin/sh
# Restores, builds with the analyzers, checks the format, and runs every test. The last line is the count.
# A step that fails outside a test (the build, the format, a test host that dies) counts as one failure.
set -u
cd "$(dirname "$0")/.."

results=artifacts/test-results
passed=0 failed=0 skipped=0

finish() {
  wait
  if [ "$skipped" = 0 ]; then echo "$passed passed, $failed failed"; else echo "$passed passed, $failed failed, $skipped skipped"; fi
  [ "$failed" = 0 ] && [ "$passed" -gt 0 ]
  exit
}

fail() {
  echo "FAILED: $1"
  failed=$((failed + 1))
}

# One of the totals of a TRX file; 0 where there is no file.
counter() {
  count=$(sed -n "s/^ *<Counters.* $2=\"\([0-9]*\)\".*/\1/p" "$1" 2>/dev/null | tail -n 1)
  echo "${count:-0}"
}

run_tests() {
  trx=$results/$1.trx
  dotnet test "tests/$1/bin/Release/net10.0/$1.dll" --results-directory "$results" --logger "trx;LogFileName=$1.trx" \
    --blame-hang-timeout 5m --blame-hang-dump-type none
  status=$?
  total=$(counter "$trx" total) executed=$(counter "$trx" executed) good=$(counter "$trx" passed)
  passed=$((passed + good)) failed=$((failed + executed - good)) skipped=$((skipped + total - executed))
  if [ "$total" = 0 ] || { [ "$status" != 0 ] && [ "$executed" = "$good" ]; }; then
    fail "$1 did not run to its end."
  fi
}

rm -rf "$results"
mkdir -p "$results"

# LibreOffice recalculates the workbooks' formulas. It installs while the code builds.
if ! command -v soffice >/dev/null && [ "${INSTALL:-yes}" = yes ]; then
  { sh scripts/install-debian.sh libreoffice-calc || echo "The tests that need LibreOffice will be skipped."; } &
fi

dotnet restore Pipeline.sln --locked-mode --verbosity quiet || { fail "the restore."; finish; }
dotnet build Pipeline.sln --configuration Release --no-restore --verbosity quiet -p:RunAnalyzers=true || { fail "the build."; finish; }
dotnet format Pipeline.sln --verify-no-changes --no-restore || fail "the format. Mend it with: make format"
wait

for project in tests/*.Tests; do
  run_tests "${project#tests/}"
done
finish
