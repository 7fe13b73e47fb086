#!/bin/bash
# Usage: seeds.sh COMMAND TARGET SEEDS SCRATCH
# Makes a target's first inputs from the project's own files, and puts the files that they name
# into the scratch folder.
set -euo pipefail
shopt -s globstar

command=$1
seeds=$3
scratch=$4
cd "$(dirname "$0")/../.."

# Without comments and folders, so that every file that it names lies beside it.
flatten() {
  sed -E 's/(^| +)#.*//; s|[^ ]*/||; /^$/d' "$1"
}

stimulus_seeds() {
  local file
  for file in stimulus/**/*.stim; do
    flatten "$file" >"$seeds/${file//\//-}"
    cp "$seeds/${file//\//-}" "$scratch/${file##*/}"
  done
  cp -f stimulus/parts/*.ini stimulus/showcase/common/pictures/*.png "$scratch"
  printf 'P1 4 2 1010 0101' >"$scratch/dots.pbm"
  head -c 2048 /dev/zero >"$scratch/rom.bin"
  printf 'include loop.stim\n' >"$scratch/loop.stim"
  printf 'controller hd44780\r\nrom rom.bin\r\ntext "a"\r\n' |
    iconv -t UTF-16 >"$seeds/utf-16"
}

# A short annotated wave of each kind of bus.
waves() {
  local part bus chips traffic
  while read -r part bus chips traffic; do
    printf '%b\n' "$traffic" | "$command" run - --controller "$part" --bus "$bus" --chips "$chips" \
      --wave "$1/$part-$bus.vcd" >/dev/null
  done <<'END'
s1d15605 8080      1 cmd B0 10 00\ndata 11\nread ??\nstatus ??
s1d15200 6800      2 cmd AF\nchip 2\ndata 11\nread ??
st7565r  spi       1 cmd B0\ndata 11
s6b0728  spi3      1 data 11
hd44780  6800-4bit 1 cmd 28\ndata 41\nstatus ??
s6a0071  6800      1 reset\ncmd 38 0C\ndata 41\npower on
s1d15700 stream    1 data 5*20\ncmd 0D
END
  rm "$1"/*.gtkw
}

vcd_seeds() {
  local file
  waves "$seeds"
  for file in "$seeds"/*.vcd; do
    grep -v -e '^.comment' -e '^s' -e '^.var string' "$file" >"$file.foreign"
  done
  cp stimulus/captures/*.vcd "$seeds"
  iconv -t UTF-16 stimulus/captures/short-setup.vcd >"$seeds/utf-16"
}

csv_seeds() {
  local plain=$seeds/plain
  sed '1s/,.*/,rs,e,d4,d5,d6,d7/' stimulus/captures/saleae.csv | head -n 40 >"$plain"
  head -n 12 stimulus/captures/saleae.csv >"$seeds/saleae"
  tr ',.' ';,' <"$plain" >"$seeds/semicolons"
  tr ',' '\t' <"$plain" | iconv -t UTF-16 >"$seeds/utf-16"
  sed -E '1s/^[^,]*/Sample/; s/^0\.//' "$plain" >"$seeds/samples"
  sed -E 's/^0\.([0-9]*)/2024-02-29T23:59:59.\1+00:00/' "$plain" >"$seeds/dates"
  sed -E 's/[^,]+/"&"/g; 1s/"rs.*/cs,a0,scl,si,res,spare/' "$plain" >"$seeds/serial"
  {
    printf '; Channels (6/8): rs, e, d4, d5, d6, d7\n; Samplerate: 1 MHz\n'
    sed -E '1s/[^,]+/logic/g; s/^[^,]*,//' "$plain"
  } >"$seeds/sigrok"
}

pbm_seeds() {
  cp stimulus/designs/serial_frame/frame.pbm "$seeds"
  "$command" run stimulus/showcase/s1d15100.stim --sim model --frame "$seeds/own.pbm" >/dev/null
  printf 'P1\n# dots\n3 2\n1 0 1\n0 1 0\n' >"$seeds/digits"
}

part_seeds() {
  local base
  sed -E '/^(#|$)/d; s/ +/ /g' stimulus/parts/example.ini >"$seeds/example"
  for base in stimulus/showcase/s[16t]*.stim stimulus/showcase/hd44780.stim; do
    base=$(basename "$base" .stim)
    printf '[part]\nformat = 1\nbase = %s\nid = own\n[geometry]\nsegments = 40\n' "$base" \
      >"$seeds/$base"
  done
}

"$2_seeds"
