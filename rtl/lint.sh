#!/bin/sh
# Usage: lint.sh LCDVERIFY FUSESOC OUTPUT_FOLDER
# Runs Verilator's lint with every warning on. lint.vlt holds the waivers.
set -eu

lcdverify=$(realpath "$1")
fusesoc=$(realpath -s "$2")
output=$(realpath -m "$3")
cd "$(dirname "$0")/.."
mkdir -p "$output"
"$lcdverify" params st7565r --bus spi --vdd 3.3 --clock 12MHz >"$output/lcdv_params.vh"

status=0
lint() {
  ${VERILATOR:-verilator} --lint-only -Wall -y rtl "-I$output" rtl/lint.vlt "$@" || status=1
}

for file in rtl/*.v rtl/sim/lcdv_bench_top.v rtl/example/*.v; do
  lint "$file"
done
lint rtl/lcdv_master.v -GBuses="6'b000001" -GCountWidth=2 -GPauseWidth=2 -GWriteOnly=1
lint rtl/lcdv_wishbone.v -GPipelined=1 -GDepthLog2=1 -GCountWidth=32 -GPauseWidth=32
lint rtl/lcdv_axi_lite.v -GDepthLog2=7
lint rtl/lcdv_frame_streamer.v -GPages=3 -GColumns=61 -GSplitColumn=0 -GLengthCommand="8'h70"

for port in STREAM WISHBONE AXI_LITE; do
  lint rtl/synth/measured/surround.v rtl/synth/measured/flexible.v -D$port
done
lint rtl/synth/netlist/fixed_bench_top.v rtl/synth/measured/fixed.v

for file in rtl/formal/rules/*.sv rtl/formal/own_master.sv; do
  lint -y rtl/formal/rules "$file"
done
for proof in parallel serial stream pause; do
  lint -y rtl/formal/rules -y rtl/formal/proofs -DWIDTH=4 -DSUMS=1 rtl/formal/proofs/$proof.sv
done

# The example designs; that in drop_in/ brings in the virtual LCD.
for file in stimulus/designs/*/*.v bench/speed/*.v; do
  lint --timing --timescale 1ns/1ps -y "$(dirname "$file")" -y stimulus/designs/busy_poller \
    -y rtl/sim rtl/sim/lcdv_virtual_lcd.vlt "$file"
done

# The core as FuseSoC hands it to a tool.
"$fusesoc" --cores-root . run --build-root "$output" --target lint lcdverify:rtl:master \
  >"$output/fusesoc.log" 2>&1 || { cat "$output/fusesoc.log" && status=1; }
for file in rtl/*.v rtl/formal/rules/*.sv; do
  grep -q -e "- $file" lcdverify.core || { echo "lcdverify.core lacks $file" && status=1; }
done
exit $status
