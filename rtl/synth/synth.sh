#!/bin/sh
# Usage: synth.sh LCDVERIFY OUTPUT_FOLDER [JOB]
# Synthesizes the bus master for an iCE40 HX8K, holds it to its targets, co-simulates the netlists
# and builds the example's bitstream.
set -eu

synth=$(dirname "$(realpath "$0")")
rtl=$(dirname "$synth")
lcdverify=$(realpath "$1")
output=$(realpath -m "$2")
job=${3:-all}

jobs='netlist axi-lite wishbone registers example fixed-8080 fixed-spi'
cells=$(dirname "$(realpath "$(command -v yosys)")")/../share/yosys/ice40/cells_sim.v
device='--hx8k --package ct256'

give_up() {
  echo "FAILED $job: $1; see $PWD" >&2
  exit 1
}

cells_in() {
  awk -v kind="$1" '$1 ~ kind { count += $2 } END { print count + 0 }' size.txt
}

routed_mhz() {
  sed -n 's/.*Max frequency for clock.*: \([0-9.]*\) MHz.*/\1/p' place.log | tail -n 1
}

# Usage: judge LEAST_MHZ [MOST_LUTS]
judge() {
  luts=$(cells_in SB_LUT4)
  fmax=$(routed_mhz)
  printf '%-11s %5d %11d %5d %7s MHz   %s\n' "$job" "$luts" "$(cells_in SB_DFF)" \
    "$(cells_in SB_RAM)" "$fmax" "$1 MHz${2:+, $2 LUT4}" >row.txt
  [ -n "$fmax" ] || give_up 'place and route gave no result'
  [ "${fmax%.*}" -ge "$1" ] || give_up "$fmax MHz is below $1 MHz"
  [ "$luts" -le "${2:-$luts}" ] || give_up "$luts LUT4 is above $2"
}

# Usage: measure FILE MACRO LEAST_MHZ [MOST_LUTS]
# Placement is a matter of chance by a tenth or so, and so up to four seeds are tried.
measure() {
  yosys -qq -l yosys.log -p "
    read_verilog -defer lcdv_*.v; read_verilog -D$2 $1
    synth_ice40 -top measured; tee -o size.txt stat; write_verilog -noattr netlist.v
    read_verilog surround.v; synth_ice40 -top surround -json design.json"
  for seed in 1 2 3 4; do
    # shellcheck disable=SC2086
    nextpnr-ice40 $device --json design.json --freq "$3" --seed $seed --timing-allow-fail \
      >place.log 2>&1 || give_up 'place and route'
    [ "$(routed_mhz | cut -d . -f 1)" -lt "$3" ] || break
  done
  judge "$3" ${4:+"$4"}
}

# Usage: compile_bench rtl|netlist FILE...
compile_bench() {
  kind=$1
  shift
  iverilog -g2012 -DNO_ICE40_DEFAULT_ASSIGNMENTS -s icarus_bench -y . -o "$kind.vvp" \
    "$rtl/../bench/master/icarus_bench.v" "$@"
}

# Usage: cosimulate STIMULUS OPTION... The netlist must pass, with the pin trace of the RTL.
cosimulate() {
  stimulus=$synth/netlist/$1
  shift
  for kind in rtl netlist; do
    LCDVERIFY_ICARUS_BENCH=$PWD/$kind.vvp "$lcdverify" run "$stimulus" "$@" --sim icarus \
      --wave $kind.vcd >>cosim.log 2>&1 || give_up "the $kind fails $stimulus $*"
  done
  cmp -s netlist.vcd rtl.vcd || give_up "the netlist's trace of $stimulus $* is not the RTL's"
}

fixed() {
  "$lcdverify" params s1d15605 --bus "$1" --vdd 3.3 --clock 150MHz >lcdv_params.vh
  measure fixed.v FIXED 150 64
  compile_bench rtl "$synth/netlist/fixed_bench_top.v" fixed.v
  compile_bench netlist "$synth/netlist/fixed_bench_top.v" netlist.v "$cells"
  cosimulate writes.stim --bus "$1" --clock 150MHz
}

whole_netlist() {
  yosys -qq -l yosys.log -p "read_verilog -defer lcdv_*.v; synth_ice40 -top lcdv_bench_top
                             write_verilog -noattr netlist.v"
  compile_bench rtl lcdv_bench_top.v
  compile_bench netlist netlist.v "$cells"
  for bus in 8080 6800 spi; do
    cosimulate page.stim --bus $bus --clock 27MHz
  done
  cosimulate character.stim --clock 4MHz
  cosimulate stream.stim --clock 27MHz
}

example() {
  cp "$rtl"/example/* .
  "$lcdverify" params st7565r --bus spi --vdd 3.3 --clock 12MHz --margin 20ns >lcdv_params.vh
  "$lcdverify" rom start.stim --clock 12MHz >start.hex
  yosys -qq -l yosys.log -p "read_verilog -defer lcdv_*.v checkerboard.v
                             synth_ice40 -top checkerboard -json design.json; tee -o size.txt stat"
  # shellcheck disable=SC2086
  nextpnr-ice40 $device --json design.json --pcf checkerboard.pcf --freq 12 --asc design.asc \
    >place.log 2>&1 || give_up 'place and route'
  icepack design.asc checkerboard.bin
  judge 12
  "$lcdverify" run expected.stim --frame expected.pbm >cosim.log
  "$lcdverify" dut checkerboard.v -y . -I . --top checkerboard --sim icarus --clock clk_i=12MHz \
    --for 3ms --controller st7565r --bus spi --vdd 3.3 --panel 128x64+0+0 --expect expected.pbm \
    >>cosim.log 2>&1 || give_up 'the example does not show its picture'
}

run_all() {
  status=0
  rm -f "$output"/*/row.txt
  echo "$jobs" | xargs -n 1 -P "$(nproc)" "$0" "$lcdverify" "$output" || status=1
  echo 'design       LUT4  flip-flops  RAMs        Fmax   target'
  for each in fixed-8080 fixed-spi registers wishbone axi-lite example; do
    cat "$output/$each/row.txt" || status=1
  done
  [ $status -eq 0 ] || exit 1
  echo 'Every target is met, and the netlists give the pin traces of the RTL.'
  echo "$output/example/checkerboard.bin has not been run on a board."
}

if [ "$job" = all ]; then
  run_all
  exit
fi
rm -rf "${output:?}/$job"
mkdir -p "$output/$job"
cd "$output/$job"
cp "$rtl"/*.v "$rtl/sim/lcdv_bench_top.v" "$synth"/measured/*.v .
case $job in
fixed-*) fixed "${job#fixed-}" ;;
registers) measure flexible.v STREAM 100 ;;
wishbone) measure flexible.v WISHBONE 90 ;;
axi-lite) measure flexible.v AXI_LITE 90 ;;
netlist) whole_netlist ;;
example) example ;;
*) give_up 'there is no such job' ;;
esac
