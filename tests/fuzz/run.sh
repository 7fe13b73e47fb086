#!/bin/bash
# Usage: run.sh COMMAND FOLDER SECONDS TARGET...
# Runs FOLDER/TARGET_fuzzer for each target in turn. FOLDER/TARGET/ keeps the corpus for the next
# run, the log, and in found/ any input that crashed, took over 10 s or allocated over 64 MiB.
set -euo pipefail

here=$(dirname "$(realpath "$0")")
command=$(realpath "$1")
folder=$(realpath "$2")
seconds=$3
shift 3
declare -A longest=([stimulus]=1024 [vcd]=4096 [csv]=2048 [pbm]=20000 [part]=2048)
# A small quarantine lets large blocks be reused, which more than pays for itself in inputs tried.
export ASAN_OPTIONS=quarantine_size_mb=16:malloc_context_size=8 UBSAN_OPTIONS=print_stacktrace=1

failed=0
for target in "$@"; do
  work=$folder/$target
  rm -rf "$work/seeds" "$work/scratch"
  mkdir -p "$work"/{seeds,scratch,corpus,found}
  "$here/seeds.sh" "$command" "$target" "$work/seeds" "$work/scratch" ||
    { echo "$target: the seeds could not be made" >&2 && exit 2; }
  status=0
  TIMEFORMAT='%U %S'
  { time (cd "$work/scratch" && "$folder/${target}_fuzzer" \
    -max_total_time="$seconds" -max_len="${longest[$target]}" -timeout=10 -malloc_limit_mb=64 \
    -dict="$here/dictionaries/$target.dict" -close_fd_mask=3 -print_final_stats=1 \
    -artifact_prefix="$work/found/" "$work/corpus" "$work/seeds" >"$work/log" 2>&1) || status=$?
  } 2>"$work/time"
  inputs=$(awk '/^stat::number_of_executed_units/ { print $2 }' "$work/log")
  cpu=$(awk 'END { printf "%.0f", $1 + $2 }' "$work/time")
  if [ "$status" -eq 0 ]; then
    echo "$target: ${inputs:-0} inputs in $seconds s, $cpu s of CPU, nothing found"
  else
    grep -E 'ERROR|SUMMARY|runtime error|Test unit written' "$work/log" || tail -n 5 "$work/log"
    echo "$target: FAILED after ${inputs:-0} inputs, $cpu s of CPU; see $work/log"
    failed=1
  fi
done
exit "$failed"
