#!/bin/sh
# Usage: showcase.sh COMMAND OUTPUT_FOLDER
# `make sim`: plays each part's showcase on each of its buses. PART, BUS, SIM, VDD and CLOCK narrow
# or change the runs.
set -eu

lcdverify=$1
out=$2
showcases=stimulus/showcase
PART=${PART:-} BUS=$(echo "${BUS:-}" | tr '[:upper:]' '[:lower:]')
runs=0 failures=0 first=''
mkdir -p "$out"

# play NAME FILE OPTION...: leaves NAME.txt, .png, .vcd and .gtkw, and returns the exit status.
play() {
  base=$out/$1
  shift
  [ "${SIM:-}" = model ] || set -- "$@" --wave "$base.vcd"
  status=0
  "$lcdverify" run --sim "${SIM:-verilator}" ${VDD:+--vdd "$VDD"} ${CLOCK:+--clock "$CLOCK"} \
    --frame "$base.png" "$@" >"$base.txt" || status=$?
  [ "$status" -le 1 ] || exit "$status"
  return "$status"
}

# row NAME FILE BUS...: one line of the table.
row() {
  name=$1 file=$2 cells=''
  shift 2
  for bus in "$@"; do
    [ -z "$BUS" ] || [ "$BUS" = "$bus" ] || continue
    verdict=pass
    play "$name-$bus" "$file" --bus "$bus" --strict --show || verdict=FAIL
    [ $verdict = pass ] || failures=$((failures + 1))
    runs=$((runs + 1)) first=${first:-$name-$bus}
    count=$(sed -n '$s/^[A-Z]*: \([0-9]*\) transfer.*/\1/p' "$out/$name-$bus.txt")
    cells=$cells$(printf '  %-9s %s %5s' "$bus" $verdict "$count")
  done
  [ -z "$cells" ] || printf '%-18s%s\n' "$name" "$cells"
}

buses_of() {
  "$lcdverify" info "$1" --json | sed 's/.*"buses":\[\([^]]*\)\].*/\1/' | tr '",' '  '
}

# The mistimed run must fail, and under the right name.
show_a_violation() {
  echo
  echo "One run is mistimed on purpose, to show a violation: its data lines arrive 30 ns late."
  echo
  if VDD=3.3 CLOCK=50MHz play mistimed $showcases/mistimed.stim --skew d=30ns ||
    ! grep -q 'error: tDS8' "$out/mistimed.txt"; then
    echo "That violation was not caught."
    failures=$((failures + 1))
  fi
  sed -n '/^margins/q; /^LCD drive/q; 2,$p' "$out/mistimed.txt"
}

if [ -n "$PART" ]; then
  "$lcdverify" info "$PART" ${BUS:+--bus "$BUS"} >/dev/null
  parts=$("$lcdverify" info "$PART" --json | sed 's/^{"id":"\([^"]*\)".*/\1/')
else
  parts=$("$lcdverify" list | awk 'NR > 1 && $3 == "x" { print $1 }')
fi

echo "Each showcase on each bus, under ${SIM:-verilator}: the verdict and the number of transfers."
for part in $parts; do
  # shellcheck disable=SC2046 # one word for each bus
  row "$part" "$showcases/$part.stim" $(buses_of "$part")
done
for file in "$showcases"/modules/*.stim; do
  name=$(basename "$file" .stim)
  # shellcheck disable=SC2046
  [ -n "$PART" ] || row "$name" "$file" $(buses_of "${name%-*}")
done
if [ $runs -eq 0 ]; then
  echo "No showcase runs on the bus '$BUS'; lcdverify list shows each part's buses." >&2
  exit 2
fi

echo
shown=$first
if [ -n "$PART$BUS" ]; then
  cat "$out/$shown.txt"
else
  shown=s1d15605-8080
  sed '/^margins/,$d' "$out/$shown.txt"
  [ "${SIM:-}" = model ] || { show_a_violation && shown=mistimed; }
fi
echo "$shown" >"$out/latest"

echo
echo "Showcases: $runs run, $failures failed. Reports, PNGs and waves are in $out/."
[ "${SIM:-}" = model ] || echo "make wave opens $out/$shown.vcd in GTKWave; make wave PART=... BUS=... opens another."
[ $failures -eq 0 ]
