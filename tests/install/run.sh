#!/bin/bash
# Usage: run.sh BUILD_FOLDER VERSION
# `make test-install`: from the source archive to an installation and a Debian package, both used
# with the sources deleted, and back to nothing. Root does it all as the user nobody.
# The objects of BUILD_FOLDER save compiling the same sources again; everything is linked anew.
set -euo pipefail

build=$1 version=$2 checkout=$PWD
[ "$EUID" -ne 0 ] || export TMPDIR=/tmp # root's own may be closed to others
scratch=$(mktemp -d)
trap 'wait; rm -rf "$scratch"' EXIT
source=$scratch/lcdverify-$version prefix=$scratch/prefix

fail() {
  echo "test-install: $1" >&2
  exit 1
}

# as_user [NAME=VALUE...] COMMAND...: with no more of this environment than decides the build.
as_user() {
  local name kept=() switch=()
  for name in CC CXX CFLAGS CPPFLAGS LDFLAGS VERILATOR VERILATOR_ROOT IVERILOG; do
    [ -z "${!name+set}" ] || kept+=("$name=${!name}")
  done
  [ "$EUID" -ne 0 ] || switch=(setpriv --reuid=65534 --regid=65534 --clear-groups)
  "${switch[@]}" env -i PATH="$PATH" HOME="$scratch/home" INSTALL_PACKAGES=no "${kept[@]}" "$@"
}

unpack() {
  as_user tar -xf "lcdverify-$version.tar.gz"
}

user_make() {
  as_user make -C "$source" -j"$(nproc)" -s "$@"
}

# refused TEXT MAKE_ARGUMENT...
refused() {
  ! user_make "${@:2}" >refusal.txt 2>&1 || fail "make ${*:2} was not refused"
  grep -qF "$1" refusal.txt || fail "make ${*:2} did not say '$1': $(cat refusal.txt)"
}

listing() {
  find "$1" -printf '%P %y %m\n' | sort
}

bench/setup/dist.sh "$scratch" "$version" >/dev/null
cp tests/install/use.sh "$scratch"
mkdir -p "$scratch/home" "$source/build"
cp -a "$build"/{gen,obj,verilated*} "$source/build"
find "$source/build" -type f -exec touch -r "$scratch/use.sh" {} +
chmod -R a+rX "$scratch"
[ "$EUID" -ne 0 ] || chown -R 65534:65534 "$scratch"
cd "$scratch"
unpack

# The prefix has things of its own, which must stay as they are.
as_user mkdir -p "$prefix/share/man"
as_user mkdir -m 775 "$prefix/bin"
as_user touch "$prefix/bin/other"
listing "$prefix" >before.txt

# Installing again removes what the earlier version had and this one has not.
as_user touch "$source/rtl/dropped.v"
user_make install PREFIX="$prefix" >/dev/null
rm "$source/rtl/dropped.v"
(umask 077 && user_make install PREFIX="$prefix" >/dev/null)
[ ! -e "$prefix/share/lcdverify/rtl/dropped.v" ] || fail "a file of the earlier version is left"
[ -z "$(find "$prefix" ! -perm -o=r)" ] || fail "some files are not for all users to read"
[ -z "$(find "$prefix" -xtype l)" ] || fail "some links lead nowhere"

staged="$scratch/staged here"
user_make install DESTDIR="$staged" PREFIX=/opt/lcd LIBDIR=/opt/lcd/lib64 >/dev/null
[ "$(PKG_CONFIG_PATH=$staged/opt/lcd/lib64/pkgconfig pkg-config --variable=libdir lcdverify)" = \
  /opt/lcd/lib64 ] || fail "the pkg-config file does not follow LIBDIR"
! grep -rlF "$staged" "$staged" || fail "DESTDIR is written into those files"

refused 'must be an absolute path' install PREFIX=here
as_user mkdir -p locked/bin && chmod a-w locked/bin
refused 'you may not write to' install PREFIX="$scratch/locked"
[ "$(find locked | wc -l)" -eq 2 ] || fail "a refused installation left files"

if command -v dpkg-shlibdeps >/dev/null; then
  # A copy of the sources may have come without its history.
  [ -f "$source/AUTHORS" ] || maintainer='MAINTAINER=nobody <nobody@localhost>'
  user_make deb ${maintainer:+"$maintainer"} >/dev/null
  as_user dpkg-deb -x "$source/build/lcdverify_${version}_"*.deb package
  # The package has no debugging data, the one place where a path of the build belongs.
  ! grep -rlF -e "$checkout/" -e "$source" package || fail "those files name the sources' folder"
else
  echo "Skipped make deb: dpkg-dev is not installed."
fi

rm -rf "$source"
installed=(PATH="$prefix/bin:$PATH" PKG_CONFIG_PATH="$prefix/lib/pkgconfig")
as_user "${installed[@]}" ./use.sh verilator &
as_user "${installed[@]}" ./use.sh icarus
if [ -d package ]; then
  libdir=$(echo "$scratch"/package/usr/lib/*/pkgconfig/..)
  sed -i "s,^prefix=,&$scratch/package," "$libdir/pkgconfig/lcdverify.pc"
  as_user PATH="$scratch/package/usr/bin:$PATH" PKG_CONFIG_PATH="$libdir/pkgconfig" \
    LD_LIBRARY_PATH="$libdir" ./use.sh icarus
fi
wait $!

# The commands of the workflow that the manual offers, in a project laid out as it says.
as_user cp -R "$prefix/share/lcdverify/stimulus/designs/serial_frame" project
as_user cp project/good.ini project/lcd.ini
workflow=$(sed -n 's/^ *run: \(lcdverify .*\)/\1/p' "$prefix/share/doc/lcdverify/docs/ci-workflow.yml")
as_user "${installed[@]}" bash -ec "cd project && mkdir -p reports && $workflow" >/dev/null
grep -q '<testsuite' project/reports/*.xml || fail "the workflow's command wrote no JUnit report"

unpack
user_make uninstall PREFIX="$prefix" >/dev/null
listing "$prefix" | diff before.txt - || fail "make uninstall did not restore the prefix"
user_make uninstall DESTDIR="$staged" PREFIX=/opt/lcd >/dev/null
rmdir "$staged" || fail "make uninstall left something under DESTDIR"
refused 'has put nothing in' uninstall PREFIX="$prefix"

echo "Installed from the archive, used without the sources, and removed: all passed."
