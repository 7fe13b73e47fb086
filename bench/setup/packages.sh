#!/bin/sh
# Usage: packages.sh GROUP...
# Installs, with apt, whatever those groups need and this machine lacks. With INSTALL_PACKAGES=no,
# or without apt, it only names what is missing.
set -eu

# Group, Debian package, and how to tell that it is there.
table='
build   gcc               tool:cc
build   g++               tool:c++
build   pkg-config        tool:pkg-config
build   verilator         tool:verilator
build   iverilog          tool:iverilog
build   gtkwave           tool:vcd2fst
build   libpng-dev        library:libpng
build   libgif-dev        header:gif_lib.h
build   libcjson-dev      library:libcjson
build   libinih-dev       library:inih
build   libzip-dev        library:libzip
build   zlib1g-dev        library:zlib
test    libcriterion-dev  library:criterion
lint    clang-format      tool:clang-format
lint    clang-tidy        tool:clang-tidy
lint    shellcheck        tool:shellcheck
lint    python3-venv      python:ensurepip
formal  yosys             tool:yosys
formal  z3                tool:z3
synth   yosys             tool:yosys
synth   nextpnr-ice40     tool:nextpnr-ice40
synth   fpga-icestorm     tool:icepack
peers   ghdl              tool:ghdl
peers   yosys             tool:yosys
peers   opensta           tool:sta
peers   parallel          tool:parallel
peers   python3-luma.lcd  python:luma.lcd
peers   python3-venv      python:ensurepip
peers   python3-dev       tool:/usr/bin/python3-config
peers   xvfb              tool:xvfb-run
peers   xauth             tool:xauth
peers   libxml2-utils     tool:xmllint
peers   time              tool:/usr/bin/time
speed   sigrok-cli        tool:sigrok-cli
speed   time              tool:/usr/bin/time
speed   python3-venv      python:ensurepip
speed   python3-dev       tool:/usr/bin/python3-config
cover   gcovr             tool:gcovr
mutate  python3           tool:python3
fuzz    clang             tool:clang
fuzz    libclang-rt-dev   fuzzer:clang
deb     dpkg-dev          tool:dpkg-shlibdeps
'

is_present() {
  name=${1#*:}
  # shellcheck disable=SC2086 # CC may be "ccache gcc"
  case $1 in
  tool:cc) command -v ${CC:-cc} ;;
  tool:c++) command -v ${CXX:-c++} ;;
  tool:verilator) command -v ${VERILATOR:-verilator} ;;
  tool:*) command -v "$name" ;;
  library:*) pkg-config --exists "$name" ;;
  header:*) echo "#include <$name>" | ${CC:-cc} -E - ;;
  python:*) /usr/bin/python3 -c "import $name" ;;
  fuzzer:*) ls "$("$name" -print-runtime-dir)"/libclang_rt.fuzzer* ;;
  esac >/dev/null 2>&1
}

missing=$(echo "$table" | while read -r group package probe; do
  case " $* " in
  *" $group "*) is_present "$probe" || echo "$package" ;;
  esac
done | sort -u | xargs)

refuse() {
  echo "lcdverify needs these packages (Debian's names): $missing" >&2
  echo "$1" >&2
  exit 1
}

install_missing() {
  [ "${INSTALL_PACKAGES:-yes}" != no ] || refuse "Nothing was installed, because INSTALL_PACKAGES=no."
  command -v apt-get >/dev/null || refuse "There is no apt here: install them with your package manager."
  as_root='env'
  if [ "$(id -u)" -ne 0 ]; then
    command -v sudo >/dev/null || refuse "There is no sudo here: install them as root."
    as_root='sudo env'
  fi

  echo "Installing with apt (INSTALL_PACKAGES=no turns this off): $missing"
  $as_root apt-get update -qq
  # shellcheck disable=SC2086 # one word for each package
  $as_root DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing
}

[ -z "$missing" ] || install_missing

# Debian 11 and Ubuntu 22.04 pack Verilator 4.
case " $* " in
*" build "*)
  version=$(${VERILATOR:-verilator} --version)
  case $version in
  "Verilator "[34].*)
    echo "lcdverify needs Verilator 5, and this is ${version%% 20*}." >&2
    echo "Debian 12 and Ubuntu 24.04 have it; VERILATOR=PATH names one that you built." >&2
    exit 1
    ;;
  esac
  ;;
esac
