#!/bin/bash
# Usage: in_copy.sh FOLDER COMMAND SCRIPT
# Runs SCRIPT as a reader of the manual would, in FOLDER: a copy of the repository and of the build
# that COMMAND belongs to, made on first use.
set -eu
exec 2>&1

copy=$1 build=$(dirname "$(realpath "$2")") script=$3

if [ ! -d "$copy" ]; then
  mkdir -p "$copy/build"
  find . -mindepth 1 -maxdepth 1 ! -name .git ! -name build -exec cp -a -t "$copy" {} +
  cp -a "$build"/{lcdverify,runtime,lib*.*} "$copy/build"
  [ ! -d "$build/venv" ] || ln -s "$build/venv" "$copy/build"
fi
# With these, and their times, make finds the product up to date.
if grep -qw make "$script" && [ ! -d "$copy/build/obj" ]; then
  cp -a "$build"/{gen,obj,verilated*,describe,lcdverify.*} "$copy/build"
fi

cd "$copy"
unset MAKEFLAGS MAKELEVEL MFLAGS PART BUS SIM VDD CLOCK ONLY FILTER
export PATH=$copy/build:$copy/build/venv/bin:$PATH INSTALL_PACKAGES=no
export LCDVERIFY_CACHE=${LCDVERIFY_CACHE:-${TMPDIR:-$copy}/cache}
exec bash "$script"
