#!/bin/sh
# The verifier's page lists exactly the files that it is linked from, and their size.
. "$ROOT/tests/support/check.sh"
page=$ROOT/lib/proof/verify/README.md

# An object is linked if it defines a symbol of the executable.
nm -g --defined-only "$BUILD/bin/mdt-verify" | awk '$3 ~ /^_?mdt_/ { print $3 }' >symbols
(cd "$BUILD/obj/lib" && find . -name '*.o' -exec nm -A -g --defined-only {} +) | awk '
    NR == FNR { linked[$1]; next }
    $NF in linked { sub(/\.o:.*/, ""); print substr($0, 3) }' symbols - | sort -u |
    while read -r name; do [ ! -f "$ROOT/lib/$name.c" ] || echo "$name"; done >linked
lacks linked '^(io/read|algorithms|stages|loop|worst|graph)/'

# shellcheck disable=SC2016 # the backquotes are Markdown's
sed -n '/^## What is trusted/,/^## /s/^| `\([a-z/]*\/\)` | \([^|]*\) |.*/\1 \2/p' "$page" | tr -d , |
    awk '{ for (i = 2; i <= NF; i++) print $1 $i }' | sort >listed
same listed linked

lines=$({ sed "s|.*|$ROOT/lib/&.c|" linked && echo "$ROOT/tools/mdt-verify.c"; } | while read -r file; do
    cat "$file"
done | wc -l)
stated=$(sed -n 's/.* about \([0-9]*\),\([0-9]*\) lines.*/\1\2/p' "$page")
[ $(((lines - stated) * (lines - stated))) -le 10000 ] || fail "the page says $stated lines, not $lines"
