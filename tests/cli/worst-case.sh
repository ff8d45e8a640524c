#!/bin/sh
# The sets and the polygon of tests/bench/worst-case.md have what that page says.
. "$ROOT/tests/support/check.sh"

worst=$FIXTURES/worst
sed -n 's/^| .\([a-z]*-[0-9a-z]*\). | \([0-9]*\) | \([0-9]*\) | \([0-9.]*\) |$/\1 \2 \3 \4/p' \
    "$ROOT/tests/bench/worst-case.md" >rows
equal "$(sed 's/ .*/.xy/' rows | sort)" "$(cd "$worst" && printf '%s\n' *.xy | sort)" 'the sets'

while read -r name points inner optimum; do
    result=$worst/$name.mdt
    exits 0 mdt-verify --points "$worst/$name.xy" --require-optimal --require-lower "$optimum" "$result"
    has out "triangulates the $points points"
    equal "$(grep -c '^edge ' "$result")" $((2 * points - 3 + inner)) "edges of $name"
    "$BUILD/tests/bin/oracle" result "$result" "$worst/$name.xy" >measured
    has measured "^$optimum"
done <rows

exits 1 mdt-verify --require-lower 1.44785 "$worst/dented-90.mdt"
mdt-loop --quiet --certify "$worst/dented-90.xy" >again.mdt
exits 0 mdt-verify --require-optimal --require-lower 1.44784 again.mdt

exits 0 mdt-verify "$worst/ngon-2000.mdt"
has out 'triangulates the 2000 points'
has out 'its dilation is 1\.4447999980668589305 '
exits 0 mdt-ngon-bound "$worst/ngon-2000.mdt"
equal "$(record enclosure out)" '1.00000000000000 1.44479999806700'
