#!/bin/sh
# On uniform points, mdt-enum finds all that brute force does, and at most 5 % more.
. "$ROOT/tests/support/check.sh"

for seed in 1 2 3; do
    mdt-gen uniform 150 --seed "$seed" | mdt-delaunay | mdt-dilation >stream
    mdt-enum stream | record candidate | cut -d ' ' -f 1,2 | sort >fast
    mdt-enum --brute-force stream | record candidate | cut -d ' ' -f 1,2 | sort >slow
    has slow .
    equal "$(comm -13 fast slow)" "" "missing candidates"
    [ $((100 * $(wc -l <fast))) -le $((105 * $(wc -l <slow))) ] || fail "$(wc -l fast slow)"
done
