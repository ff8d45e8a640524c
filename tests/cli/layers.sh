#!/bin/sh
# Includes point one way, as the map in lib/README.md says.
. "$ROOT/tests/support/check.sh"

(cd "$ROOT/lib" && grep -r '^#include "' --include='*.[ch]' .) | sed 's/^\.\///; s/:#include "/ /; s/".*//' >includes
has includes '^loop/loop.c core/'
sed -n 's/^| \[\{0,1\}.\([a-z/]*\)\/.\(\]([^)]*)\)\{0,1\} |.*/\1/p' "$ROOT/lib/README.md" >folders

awk 'function row(file) {
        while (sub(/\/[^\/]*$/, "", file)) if (file in rows) return rows[file]
        return 0
    }
    NR == FNR { rows[$1] = NR; next }
    !row($1) || !row($2) { print "not on the map:", $0 }
    row($2) > row($1) { print "upwards:", $0 }
    $1 ~ /^stages/ && $2 ~ /^stages/ && row($1) != row($2) { print "between stages:", $0 }
    $1 ~ /^proof.verify/ && $2 !~ /^(core|io.stream|proof.verify)/ { print "not trusted:", $0 }
    ' folders includes >faults
lacks faults .

# A module is a .c file and the .h file of its name. It depends on those that it includes, and on
# those whose functions and tables it uses, whichever header declares them.
sed 's/\.[ch] / /; s/\.h$//' includes >uses
(cd "$ROOT/lib" && find . -name '*.c') | sed 's/^\.\///; s/c$/o/' >objects
(cd "$BUILD/obj/lib" && while read -r object; do
    case $object in io/project/*) [ -e "$object" ] || continue ;; esac
    echo "$object"
done | xargs nm -APg) <objects | sed 's/\.o: / /' >symbols
awk 'NR == FNR { if ($3 != "U") home[$2] = $1; next }
    $3 == "U" && $2 ~ /^_?mdt_/ && $2 in home { print $1, home[$2] }' symbols symbols >calls
has calls '^worst/ngon/survey core/base/threads$'
sort -u uses calls | tsort >/dev/null || fail 'these modules form a circle'

(cd "$ROOT/lib" && grep -rEo '(struct|union|enum) mdt_[a-z0-9_]+ \{' --include='*.[ch]' .) >tags
has tags ':struct mdt_points '
awk '$2 in file { print $2, "is defined in", file[$2], "and", $1 } { file[$2] = $1 }' tags >twice
lacks twice .
