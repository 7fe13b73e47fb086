#!/bin/bash
# Usage: c_model.sh BUILD
# gcov's line coverage of c_model/ under the tests that exercise it. `make coverage` runs it.
set -euo pipefail

build=$1
out=$build/coverage/c
library=$out/runtime/liblcdverify.a
folders='bus character cosim datasheet library page parts raster timing'

# Only the library is built again. The command and the tests are linked to it.
make BUILD="$out" CFLAGS='-O0 --coverage' "$library"
rm -rf "${out:?}/bin"
mkdir -p "$out/bin"
ln -sr "$build"/{runtime,write_docs,liblcdverify.so,liblcdverify.so.0} "$out/bin"
make ONLY="$folders" COMMAND="$out/bin/lcdverify" TESTS="$out/bin/tests/all" LDFLAGS=--coverage \
  ARCHIVES="$build/runtime/liblcdverify_bench.a $library $build/libverilated_master.a" \
  --assume-old="$library" "$out/bin/lcdverify" "$out/bin/tests/all"

find "$out" -name '*.gcda' -delete
tests/run.sh "$out/bin/tests/all" "$out/bin/lcdverify"
gcovr --root . --filter c_model/ --txt "$out/lines.txt" --print-summary --fail-under-line 95 "$out/obj"
echo "The lines that never ran are in $out/lines.txt"
