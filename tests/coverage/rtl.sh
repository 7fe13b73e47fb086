#!/bin/bash
# Usage: rtl.sh BUILD
# Line and toggle coverage of rtl/*.v: the master under the regression and its own tests, and the
# wrappers and streamers under theirs. `make coverage` runs it.
set -euo pipefail

build=$1
out=$build/coverage/rtl
verilator=${VERILATOR:-verilator}
# The two Verilator builds are kept, but not the command, which must link the latest bench.
rm -rf "${out:?}"/{counts,traces,bin,rtl,runtime,lcdverify,verilator.log}
mkdir -p "$out"/{counts,traces,bin}
ln -s ../../runtime "$out/runtime"

# Without -fno-split, Verilator 5.006 counts the branches of a task before its arguments are set.
verilate() {
  MAKEFLAGS='' "$verilator" --cc --build -j "$(nproc)" --coverage-line --coverage-toggle \
    --coverage-max-width 32 -fno-expand -fno-split -y rtl -MAKEFLAGS VM_PARALLEL_BUILDS=0 \
    -MAKEFLAGS OPT_GLOBAL=-O0 "$@" >>"$out/verilator.log"
}

echo "RTL: the master, under the regression"
verilate --Mdir "$out/master" -CFLAGS "-I$PWD" -MAKEFLAGS OPT_FAST=-O0 --exe -o ../lcdverify \
  -LDFLAGS "$(realpath "$build"/obj/bench/main.o "$build"/runtime/liblcdverify{_bench,}.a | xargs) $LDLIBS" \
  rtl/sim/lcdv_bench_top.v "$PWD/tests/coverage/counting_master.cpp"
regress() {
  LCDV_COUNTS=$out/counts "$out/lcdverify" regress --vdd 3.3 --transfers 500 \
    --failures "$out/failures" --controller "$@" | tail -n 1
}
# Between them these have every bus, every kind of reset, and busy times.
for part in s6b0728 s1d15200 s1d15700 hd44780; do
  regress "$part" --seeds 2
done
# Phases that most parts need for a clock at most. It is legal to make them longer.
regress st7567 --bus spi --seeds 2 \
  --setting deselect=250 --setting address_hold=250 --setting address_setup=250
regress s1d15700 --setting line_setup=250 --seeds 8

echo "RTL: the master, under its own tests"
make -s "$build"/obj/tests/{master/{phases,polling}_test,support/files}.o
# shellcheck disable=SC2086 # a list of words
"${CXX:-c++}" "$build"/obj/tests/{master/{phases,polling}_test,support/files}.o \
  "$out"/master/{counting_master.o,verilated*.o,V*__ALL.a} \
  "$build"/runtime/liblcdverify{_bench,}.a $LDLIBS -lcriterion -o "$out/bin/master_tests"
LCDV_COUNTS=$out/counts "$out/bin/master_tests"

echo "RTL: the wrappers and streamers, under their tests"
python3 -B tests/coverage/port_replay.py record "$out"
cat >"$out/bin/iverilog" <<END
#!/bin/sh
exec "$(command -v iverilog)" -y"$out/rtl" -DTRACE="\"\$(mktemp "$out/traces/XXXXXXXX")\"" "\$@"
END
chmod +x "$out/bin/iverilog"
PATH=$(realpath "$out/bin"):$PATH make test ONLY=core FILTER='@(host_port|streamer)/*'
python3 -B tests/coverage/port_replay.py replay "$out"
verilate --Mdir "$out/replay" -Wno-lint -Wno-MULTIDRIVEN -MAKEFLAGS OPT_FAST=-O0 --exe \
  -MAKEFLAGS VM_GLOBAL_FAST= -LDFLAGS "$(realpath "$out"/master/verilated*.o | xargs)" \
  "$out/replay.v" "$PWD/tests/coverage/replay_main.cpp"
"$out/replay/Vreplay" "$out/counts/replay.dat" >"$out/replay.log" 2>&1 || {
  cat "$out/replay.log"
  exit 1
}

python3 -B tests/coverage/rtl_report.py "$out"
