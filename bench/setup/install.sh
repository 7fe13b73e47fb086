#!/bin/bash
# Usage: install.sh install BUILD_FOLDER VERSION, or install.sh uninstall
# PREFIX, LIBDIR and DESTDIR come from the environment. An installation lists what it made, so that
# a later version removes exactly that, with no build.
set -euo pipefail
umask 022

refuse() {
  echo "$1" >&2
  exit 1
}

# absolute NAME PATH: not every shell expands the ~ of PREFIX=~/.local.
absolute() {
  local path=${2/#\~\//"${HOME:-}"/}
  [[ $path == /* ]] || refuse "$1 must be an absolute path, and '$2' is not."
  path=$(realpath -ms "$path")
  echo "${path%/}"
}

prefix=$(absolute PREFIX "${PREFIX:-/usr/local}")
libdir=$(absolute LIBDIR "${LIBDIR:-$prefix/lib}")
destdir=${DESTDIR:-}
destdir=${destdir/#\~\//"${HOME:-}"/}
# bench/cli/runtime.c looks here, whatever LIBDIR is.
runtime=$prefix/lib/lcdverify
manifest=$destdir$runtime/installed.txt

# put MODE FOLDER FILE...
put() {
  install -D -m "$1" -t "$stage$2" "${@:3}"
}

write_pkg_config() {
  # Outside /usr the loader may not know the folder, and a program would link but not start.
  local rpath=" -Wl,-rpath,\${libdir}" folder=${libdir// /\\ } escaped=${prefix// /\\ }
  [ "$prefix" != /usr ] || rpath=''
  cat <<END
prefix=$escaped
libdir=${folder/#"$escaped"\//\$\{prefix\}/}
includedir=\${prefix}/include
rtldir=\${prefix}/share/lcdverify/rtl
examplesdir=\${prefix}/share/lcdverify/stimulus

Name: lcdverify
Description: A virtual LCD controller that checks what it is sent
Version: $version
Cflags: -I\${includedir}
Libs: -L\${libdir}$rpath -llcdverify
END
}

fill_stage() {
  local share=$stage$prefix/share page
  put 755 "$prefix/bin" "$build/lcdverify"
  put 644 "$prefix/include" c_model/lcdverify.h
  put 644 "$libdir" "$build/runtime/liblcdverify.a"
  install -m 644 "$build/liblcdverify.so" "$stage$libdir/liblcdverify.so.$version"
  ln -s "liblcdverify.so.$version" "$stage$libdir/liblcdverify.so.0"
  ln -s liblcdverify.so.0 "$stage$libdir/liblcdverify.so"
  put 644 "$runtime" "$build"/runtime/*.{vpi,vvp,so}
  put 644 "$runtime/dut" "$build"/runtime/dut/*
  ln -s ../../share/lcdverify/rtl "$stage$runtime/rtl"

  mkdir -p "$stage$libdir/pkgconfig" "$share"/{lcdverify,doc/lcdverify,man/man1,bash-completion/completions}
  write_pkg_config >"$stage$libdir/pkgconfig/lcdverify.pc"
  cp "$build/lcdverify.bash" "$share/bash-completion/completions/lcdverify"
  page=$(<"$build/lcdverify.1")
  page=${page/@DATE@/$(date -ud "@${SOURCE_DATE_EPOCH:-$(stat -c %Y "$build/lcdverify.1")}" +%F)}
  printf '%s\n' "${page//@PREFIX@/"${prefix//-/\\-}"}" >"$share/man/man1/lcdverify.1"
  cp -R rtl stimulus "$share/lcdverify"
  cp -R README.md LICENSE docs "$share/doc/lcdverify"
  # The manual links to these.
  ln -s ../../lcdverify/{rtl,stimulus} "$share/doc/lcdverify"
  find "$share" \( -name __pycache__ -o -name '*.diff.png' \) -prune -exec rm -r {} +
  chmod -R u=rwX,go=rX "$share"
}

# Refuses before anything has changed.
check_writable() {
  local folder=$destdir$1
  while [ ! -e "$folder" ]; do folder=$(dirname "$folder"); done
  [ -d "$folder" ] || refuse "Nothing was changed, because $folder is not a folder."
  [ -w "$folder" ] || refuse "Nothing was changed, because you may not write to $folder.
Use sudo, or a prefix of your own, as in PREFIX=~/.local."
}

# The list has folders, which end in a slash, before what is in them. One that others use stays.
remove_listed() {
  local paths path
  mapfile -t paths < <(tac "$manifest")
  rm "$manifest"
  for path in "${paths[@]}"; do
    [[ $path == */ ]] || printf '%s\0' "$destdir$path"
  done | xargs -0r rm -f --
  for path in "${paths[@]}"; do
    [[ $path != */ ]] || rmdir -- "$destdir$path" 2>/dev/null || true
  done
}

copy_stage() {
  local folders folder
  mapfile -t folders < <(find "$stage" -mindepth 1 -type d -printf '/%P/\n')
  find "$stage" ! -type d -printf '/%P\n' >"$stage.files"
  sed 's,/[^/]*$,,' "$stage.files" | sort -u | grep -v '/share/\(doc/\)\?lcdverify/' |
    while read -r folder; do check_writable "$folder"; done
  [ ! -f "$manifest" ] || remove_listed
  for folder in "${folders[@]}"; do
    [ -d "$destdir$folder" ] || echo "$folder"
  done >"$stage.folders"
  # The list goes first, so that an installation that stops halfway can be undone.
  mkdir -p "$destdir$runtime"
  cat "$stage.folders" "$stage.files" >"$manifest"
  # Files only: folders that exist keep their modes, and may be links.
  (cd "$stage" && find . ! -type d -print0 | tar -c --null -T -) |
    tar -x --no-same-owner -C "${destdir:-/}"
}

update_loader_cache() {
  if [[ -z $destdir && $EUID -eq 0 && ($prefix == /usr || $prefix == /usr/local) ]]; then
    PATH=$PATH:/sbin ldconfig
  fi
}

if [ "$1" = uninstall ]; then
  [ -f "$manifest" ] ||
    refuse "make install has put nothing in $destdir$prefix. Give the PREFIX and DESTDIR that it had."
  check_writable "$runtime"
  remove_listed
  update_loader_cache
  echo "Removed lcdverify from $destdir$prefix."
else
  build=$2 version=$3
  scratch=$(mktemp -d)
  trap 'rm -rf "$scratch"' EXIT
  stage=$scratch/stage
  fill_stage
  copy_stage
  update_loader_cache
  echo "Installed lcdverify $version in $destdir$prefix."
  [[ -n $destdir || :$PATH: == *:$prefix/bin:* ]] || echo "Add $prefix/bin to your PATH."
fi
