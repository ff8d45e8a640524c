#!/bin/sh
# The oracles reproduce the known optima, and refuse wrong results.
. "$ROOT/tests/support/check.sh"

sed 1d "$FIXTURES/geometry/optima.tsv" >optima
while read -r file optimum; do
    equal "$(oracle optimum "$FIXTURES/geometry/$file")" "$optimum" "$file"
done <optima

printf '%s\n' 'mdt 1' 'numbers decimal' 'point 1 0 0' 'point 2 4 -3' 'point 3 8 0' 'point 4 4 3' \
    'edge 1 2' 'edge 2 3' 'edge 3 4' 'edge 1 4' 'edge 2 4' \
    'dilation 1.2500000000000000000' 'path 1 2 3' 'lower 1.25' end >good
exits 0 oracle result good
exits 0 oracle delaunay good
for change in '/edge 2 4/d' 's/edge 1 4/edge 1 3/' 's/1.2500*$/1.2499999999999999999/' \
    's/path 1 2 3/path 1 2 4 3/' 's/path 1 2 3/path 1 2/' 's/lower 1.25/lower 1.26/'; do
    sed "$change" good >bad
    exits 1 oracle result bad
done
sed 's/edge 2 4/edge 1 3/' good >bad
exits 1 oracle delaunay bad
