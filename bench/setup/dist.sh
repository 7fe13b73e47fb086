#!/bin/bash
# Usage: dist.sh BUILD_FOLDER VERSION
# `make dist`: packs the tracked files as they are now. The same files give the same bytes.
set -euo pipefail

name=lcdverify-$2
archive=$1/$name.tar.gz
scratch=$(mktemp -d)
trap 'rm -rf "$scratch" "$archive.new"' EXIT
mkdir -p "$1" "$scratch/$name"

if [ -e .git ]; then
  git ls-files -z | tar -c --null -T - | tar -x -C "$scratch/$name"
  # An archive has no history, from which `make deb` could take the maintainer.
  git log --format='%aN <%aE>' | awk '!seen[$0]++' >"$scratch/$name/AUTHORS"
  date=$(git log -1 --format=%ct)
else
  tar -c --exclude=./build --exclude="./$1" --exclude=__pycache__ . | tar -x -C "$scratch/$name"
  date=$(stat -c %Y Makefile)
fi

tar -c -C "$scratch" --sort=name --mtime="@${SOURCE_DATE_EPOCH:-$date}" --owner=0 --group=0 \
  --numeric-owner --mode=u=rwX,go=rX "$name" | gzip -9n >"$archive.new"
mv "$archive.new" "$archive"
echo "Wrote $archive."
