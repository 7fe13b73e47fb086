#!/bin/bash
# Usage: deb.sh BUILD_FOLDER VERSION
# `make deb`: packs what `make install` installs, for the release of Debian or Ubuntu that built it.
set -euo pipefail
umask 022

build=$1 version=$2
if [ -e .git ]; then
  maintainer=${MAINTAINER:-$(git log -1 --format='%aN <%aE>')}
  date=$(git log -1 --format=%ct)
else
  maintainer=${MAINTAINER:-$(head -n 1 AUTHORS 2>/dev/null || true)}
  date=$(stat -c %Y Makefile)
fi
if [ -z "$maintainer" ]; then
  echo "There is no git log and no AUTHORS file here: give MAINTAINER='Name <address>'." >&2
  exit 1
fi
export SOURCE_DATE_EPOCH=${SOURCE_DATE_EPOCH:-$date}

architecture=$(dpkg --print-architecture)
package=$build/lcdverify_${version}_$architecture.deb
scratch=$(mktemp -d)
trap 'rm -rf "$scratch" "$package.new"' EXIT
root=$scratch/debian/lcdverify
doc=$root/usr/share/doc/lcdverify
libdir=/usr/lib/$(dpkg-architecture -qDEB_HOST_MULTIARCH)

DESTDIR=$root PREFIX=/usr LIBDIR=$libdir bench/setup/install.sh install "$build" "$version" >/dev/null
rm "$root/usr/lib/lcdverify/installed.txt" # dpkg keeps the list
binaries=("$root/usr/bin/lcdverify" "$root$libdir/liblcdverify.so.$version"
  "$root"/usr/lib/lcdverify/*.{vpi,so})
strip --strip-unneeded -R .comment -R .note "${binaries[@]}"
strip --strip-debug -D -R .comment "$root$libdir/liblcdverify.a"
gzip -9n "$root/usr/share/man/man1/lcdverify.1"
mv "$doc/LICENSE" "$doc/copyright"
ln -s copyright "$doc/LICENSE"
gzip -9n >"$doc/changelog.gz" <<END
lcdverify ($version) unstable; urgency=medium

  * Version $version.

 -- $maintainer  $(date -uRd "@$SOURCE_DATE_EPOCH")
END

mkdir "$root/DEBIAN"
echo "liblcdverify 0 lcdverify (>= $version)" >"$root/DEBIAN/shlibs"
echo 'activate-noawait ldconfig' >"$root/DEBIAN/triggers"
(cd "$root" && find usr -type f -print0 | LC_ALL=C sort -z | xargs -0 md5sum) >"$root/DEBIAN/md5sums"

printf 'Source: lcdverify\n\nPackage: lcdverify\nArchitecture: any\n' >"$scratch/debian/control"
libraries=$(cd "$scratch" && dpkg-shlibdeps -O --warnings=0 "${binaries[@]}")
# cosim.vvp is compiled for one major version of Icarus.
icarus=$(sed -n 's/^:ivl_version "\([0-9]*\).*/\1/p' "$build/runtime/cosim.vvp")

cat >"$root/DEBIAN/control" <<END
Package: lcdverify
Version: $version
Architecture: $architecture
Maintainer: $maintainer
Installed-Size: $(du -sk --apparent-size "$root/usr" | cut -f 1)
Depends: ${libraries#shlibs:Depends=}, verilator (>= 5), g++, iverilog (>= $icarus), iverilog (<< $((icarus + 1)))
Recommends: gtkwave, make
Suggests: ghdl, pkg-config, yosys, yosys-dev
Section: electronics
Priority: optional
Description: co-verification testbench for small LCD controllers
 A virtual chip sits on the pins of a simulated bus master, a Verilog or VHDL
 design, a waveform or a logic analyser's capture. It says which datasheet
 limit was broken, when and by how much, and what the glass shows.
 .
 This package has the command, the C library and its header, the bus master's
 RTL, the drop-in virtual LCD, examples and the manual.
END

dpkg-deb --root-owner-group --build "$root" "$package.new" >/dev/null
mv "$package.new" "$package"
echo "Wrote $package."
