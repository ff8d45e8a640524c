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
