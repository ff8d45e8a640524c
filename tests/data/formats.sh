#!/bin/sh
# The public files that are JSON, or have no coordinates.
. "$ROOT/tests/support/check.sh"

for file in "$DATA"/json/*.json; do
    exits 0 mdt-fold "$file"
    grep -oE '"x": [-0-9.]+, "y": [-0-9.]+' "$file" | tr -d '"xy:,' |
        awk '{ print NR, $1 + 0, $2 + 0 }' >expected
    record point out >found
    same found expected
    equal "$(record name out)" "$(basename "$file" .instance.json)" 'the name'
    if [ "$(wc -l <found)" -le 1000 ]; then
        mdt-loop --quiet --certify "$file" >result
        exits 0 mdt-verify --require-optimal --points "$file" result
    fi
done

exits 3 mdt-loop "$DATA/no-coordinates/gr17.tsp"
has err 'gr17.tsp:[0-9]+: a distance matrix has no coordinates'
for name in bays29 dantzig42; do
    exits 0 mdt-loop "$DATA/no-coordinates/$name.tsp"
    has err 'display data'
    has out '^status optimal$'
    equal "$(grep -c '^point' out)" "$(echo $name | tr -d '[:lower:]')" "points of $name"
done
