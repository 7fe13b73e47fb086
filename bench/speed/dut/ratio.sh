#!/bin/sh
# Usage: ratio.sh LCDVERIFY BUILD_FOLDER
# Times `lcdverify dut` on a design of 70 million clocks beside a bare Verilated loop, and prints the
# ratio of their speeds. Each figure is the CPU time of a whole process, the least of five runs. The
# design is already built for both, and the bare loop gets -O3 with link-time optimisation.
set -eu

lcdverify=$1
mkdir -p "$2"
build=$(realpath "$2")
here=$(dirname "$(realpath "$0")")
export LCDVERIFY_CACHE="${LCDVERIFY_CACHE:-$build/cache}"

"${VERILATOR:-verilator}" --cc --exe --build -O3 --x-assign fast --x-initial fast --no-assert \
  -Wno-lint -CFLAGS '-flto' -LDFLAGS '-O3 -flto' -MAKEFLAGS 'OPT_FAST=-O3 OPT_GLOBAL=-O3' \
  --Mdir "$build/bare" "$here/slow_writer.v" "$here/bare_loop.cpp" >"$build/bare.log"

set -- "$lcdverify" dut "$here/slow_writer.v" --top slow_writer --clock clk=50MHz --reset rst_n=0 \
  --for 1400ms --controller hd44780 --vdd 5
"$@" >"$build/report.txt"
grep -q 'Seventy million!' "$build/report.txt"

: >"$build/times"
for _ in 1 2 3 4 5; do
  /usr/bin/time -a -o "$build/times" -f 'bare %U %S' "$build/bare/Vslow_writer"
  /usr/bin/time -a -o "$build/times" -f 'dut %U %S' "$@" >/dev/null 2>&1
done
awk '{ if (!($1 in best) || $2 + $3 < best[$1]) best[$1] = $2 + $3 }
     END { printf "dut: 70 million clocks in %.2f s; bare loop %.2f s; speed ratio %.2f\n",
                  best["dut"], best["bare"], best["bare"] / best["dut"] }' "$build/times"
