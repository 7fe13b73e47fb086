#!/bin/sh
# Usage: prove.sh OUTPUT_FOLDER
# Proves the bus master by induction, reaches every cover, and shows that each seeded bug is caught.
# Logs and traces stay in the folder.
set -eu

formal=$(dirname "$(realpath "$0")")
output=$(realpath -m "$1")
shift

# Job, proof, and the width of the counts. Limits that are sums of counts are left out of a wide
# proof; a cover's last word is its depth in clocks.
jobs='
wide   parallel 16
wide   serial   16
wide   stream   16
wide   pause    23
narrow parallel 4
narrow serial   3
narrow stream   4
cover  parallel 2 14
cover  serial   2 20
cover  stream   2 8
cover  pause    2 8
own
'

# Usage: model PROOF WIDTH SUMS [YOSYS_COMMAND]. Reads the copies in the current folder.
model() {
  yosys -q -l yosys.log -p "
    read_verilog -defer -formal lcdv_master.v lcdv_pause.v lcdv_*_master.v
    read_verilog -sv -formal -DWIDTH=$2 -DSUMS=$3 lcdv_*.sv $1.sv
    hierarchy -top proof; proc; flatten; ${4:-}
    prep -top proof; check -assert; dffunmap; write_smt2 -wires model.smt2"
}

# Solving each step afresh lets z3 turn it into plain SAT, which is ten times as fast here.
solve() {
  yosys-smtbmc -s z3 --unroll --noincr --logic QF_BV --noprogress "$@" model.smt2 >>solver.log
}

enter() {
  rm -rf "${output:?}/$1"
  mkdir -p "$output/$1"
  cd "$output/$1"
  cp "$formal"/../*.v "$formal"/rules/* "$formal"/proofs/* .
}

give_up() {
  printf 'FAILED   %s: see %s\n' "$1" "$PWD"
  grep -E 'Assert failed|Unreached' solver.log || true
  exit 1
}

prove() {
  enter "$2-$3"
  what="$2, $3-bit counts"
  if [ "$1" = narrow ]; then
    model "$2" "$3" 1
    what="$what, with the limits that span phases"
  else
    model "$2" "$3" 0
  fi
  solve --presat -t 2 --dump-vcd trace.vcd || give_up "$what, base case"
  solve -i -t 1 --dump-vcd trace.vcd || give_up "$what, induction"
  echo "proved   $what"
}

cover() {
  enter "$1-cover"
  model "$1" "$2" 0 'chformal -assert -remove'
  yosys-smtbmc -s z3 --unroll --logic QF_BV --noprogress -c -t "$3" --dump-vcd 'cover%.vcd' \
    model.smt2 >solver.log || give_up "$1, covers"
  echo "covered  $1:$(sed -n 's/.*Reached cover statement at \([a-z_]*\).*/ \1/p' solver.log | tr -d '\n')"
}

# Only the named property is left in, so no other can take the credit.
seed() {
  IFS='|' read -r proof property clocks file edit <<END
$(sed -n "$1{s/ *| */|/g;p}" "$formal/seeded_bugs.txt")
END
  enter "$proof-bug-$property"
  : >solver.log
  sed -i "$edit" "$file"
  if cmp -s "$file" "$formal/../$file"; then
    give_up "line $1 of seeded_bugs.txt no longer changes $file"
  fi
  model "$proof" 2 1 "delete t:\$assert c:*$property %d t:\$cover %u;"
  solve -t "$clocks" --dump-vcd trace.vcd || true
  grep -q "Assert failed.*$property" solver.log || give_up "$proof misses the bug in $property"
  echo "caught   $proof: a bug in $property"
}

# The manual's example must pass as it is, and fail once the cycle limit is a clock longer.
check_own_master() {
  enter own-master
  cp "$formal/own_master.sv" good.sv
  sed "s/3'd6/3'd7/" good.sv >bad.sv
  for version in good bad; do
    yosys -q -l yosys.log -p "read_verilog -sv -formal lcdv_age.sv lcdv_parallel_rules.sv $version.sv
                              prep -flatten -top own_master; dffunmap; write_smt2 model.smt2"
    solve -t 16 --dump-vcd trace.vcd || [ $version = bad ] || give_up 'own_master.sv'
  done
  grep -q 'Assert failed.*cycle_time' solver.log || give_up 'own_master.sv with too short a cycle'
  echo 'checked  own_master.sv, with the rules attached'
}

case ${1:-all} in
own) check_own_master ;;
wide | narrow) prove "$@" ;;
cover) cover "$2" "$3" "$4" ;;
bug) seed "$2" ;;
all)
  { echo "$jobs" && sed -n '/^[a-z]/=' "$formal/seeded_bugs.txt" | sed 's/^/bug /'; } |
    xargs -L 1 -P "$(nproc)" "$0" "$output" || exit 1
  echo "Every proof holds. The traces are in $output."
  ;;
esac
