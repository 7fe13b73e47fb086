#!/bin/sh
# Usage: run.sh TEST_PROGRAM COMMAND [CRITERION_OPTION...]
# Runs the tests from the repository's root, and ends with a count that includes the skipped ones.
set -eu

tests=$1
LCDVERIFY=$(realpath "$2")
shift 2
TMPDIR=$(mktemp -d)
trap 'rm -rf "$TMPDIR"' EXIT
LCDVERIFY_CACHE=$(dirname "$LCDVERIFY")/cache
export LCDVERIFY LCDVERIFY_CACHE TMPDIR

status=0
"$tests" --jobs "$(nproc)" --tap="$TMPDIR/results.tap" "$@" || status=$?
awk '/^not ok/ { failed++ }
     /^ok.*# SKIP/ { if (!/# SKIP test is disabled|# SKIP *$/) skipped++; next }
     /^ok/ { passed++ }
     END { printf "%d passed, %d failed, %d skipped\n", passed, failed, skipped; exit !passed }' \
  "$TMPDIR/results.tap" || status=1
exit "$status"
