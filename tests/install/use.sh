#!/bin/bash
# Usage: use.sh SIMULATOR...
# Uses the lcdverify that the PATH and pkg-config find, from a new folder, as a user would. Each
# use that passes has a twin that must fail, so that no verdict comes from a check that did not run.
set -euo pipefail

# expect STATUS TEXT COMMAND...
expect() {
  local status=0
  "${@:3}" >output.txt 2>&1 || status=$?
  if [ "$status" -ne "$1" ] || ! grep -qF -- "$2" output.txt; then
    echo "${*:3}: expected status $1 and '$2', got status $status and:" >&2
    cat output.txt >&2
    exit 1
  fi
}

[ "$EUID" -ne 0 ] || { echo "This must not run as root." >&2 && exit 1; }
share=$(dirname "$(command -v lcdverify)")/../share
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir "$scratch/my project"
cd "$scratch/my project"
examples=$(realpath "$share/lcdverify/stimulus")
designs=$examples/designs

expect 0 "lcdverify $(pkg-config --modversion lcdverify)" lcdverify --version

for simulator in verilator icarus; do
  expect 0 PASS lcdverify run "$examples/showcase/s1d15605.stim" --sim $simulator --strict \
    --wave $simulator.vcd --frame $simulator.png
  expect 1 'error: tDS8' lcdverify run "$examples/showcase/mistimed.stim" --sim $simulator --skew d=30ns
done

expect 0 PASS lcdverify check icarus.vcd --expect verilator.png
expect 0 '|Hello ' lcdverify check "$examples/captures/hello.sr" --controller hd44780
expect 1 'error: tAS' lcdverify check "$examples/captures/short-setup.vcd" --controller hd44780 --vdd 3.3

# Verilator's own makefiles refuse a folder with a space.
cd "$scratch"
bench=("$designs"/drop_in/{testbench,board}.v "$designs"/busy_poller/{poller,bus_cycle}.v)
for simulator in "$@"; do
  expect 0 PASS lcdverify dut "$designs/serial_frame/good.ini" --sim "$simulator"
  expect 1 'error: ' lcdverify dut "$designs/serial_frame/bug.ini" --sim "$simulator"
  read -ra flags < <(lcdverify flags "$simulator")
  if [ "$simulator" = icarus ]; then
    iverilog "${flags[@]}" -o good "${bench[@]}" "$designs/busy_poller/bus_pads.v"
    iverilog "${flags[@]}" -o bug "${bench[@]}" "$designs/busy_poller/bus_pads_bug.v"
    expect 0 PASS vvp good
    expect 1 FAIL vvp bug
  else
    expect 0 Vtestbench verilator --binary "${flags[@]}" --top-module testbench "${bench[@]}" \
      "$designs/busy_poller/bus_pads.v" -MAKEFLAGS OPT_FAST=-O0 -MAKEFLAGS OPT_GLOBAL=-O0
    expect 0 PASS obj_dir/Vtestbench
  fi
done

read -ra flags < <(pkg-config --cflags --libs lcdverify)
cc -std=c99 "$designs/firmware/firmware_test.c" "${flags[@]}" -o shared
cc -std=c99 "$designs/firmware/firmware_test.c" "${flags[@]}" -static -o static
for program in ./shared ./static; do
  expect 0 Hello $program
  expect 1 busy $program 100
done

# The core in a design of the user's, with the counts that the command works out.
lcdverify params s1d15605 --clock 50MHz >lcdv_params.vh
rtl=$(pkg-config --variable=rtldir lcdverify)
iverilog -g2012 -y "$rtl" -o core lcdv_params.vh "$rtl/lcdv_master.v"

expect 0 .SH zcat -f "$share"/man/man1/lcdverify.1*
! grep '@[A-Z]*@' output.txt || exit 1
# shellcheck disable=SC2016 # for the inner shell
expect 0 'complete -F' bash -c '. "$0" && complete -p lcdverify' "$share/bash-completion/completions/lcdverify"
