#!/bin/sh
. "$ROOT/tests/support/check.sh"

# Each kind gives as many distinct points as it was asked for.
for call in 'uniform 300' 'clustered 300' 'lines 300' 'strip 300' 'ring 300' 'clouds 300' \
    'ngon 300' 'grid 20 15' 'holes 20 --missing 0.25' 'staggered 20 15' 'rotated 20 15'; do
    # shellcheck disable=SC2086
    exits 0 mdt-gen $call --seed 5
    equal "$(mdt-fold out | grep -c '^point')" 300 "$call"
    cat out >>all
done

# Benchmarks and bug reports name sets by their seeds, so the sets must never change.
equal "$(cksum <all)" '1325088825 61163' 'the checksum'
[ "$(mdt-gen uniform 3 --seed 1)" != "$(mdt-gen uniform 3 --seed 2)" ] || fail 'the seed is ignored'

equal "$(mdt-gen grid 2 3 | paste -sd , -)" '0 0,1 0,0 1,1 1,0 2,1 2'
equal "$(mdt-gen staggered 2 | paste -sd , -)" '0 0,2 0,1 2,3 2'
equal "$(mdt-gen hexagonal 2 | paste -sd , -)" '0 0,1 0,0.5 0.8660254037844386,1.5 0.8660254037844386'
equal "$(mdt-gen oblong 1 3 | sed -n 2p)" "$(mdt-gen rotated 1 3 | sed -n 3p)"
equal "$(mdt-gen ngon 4 | paste -sd , -)" '1 0,0 1,-1 0,0 -1'
equal "$(mdt-gen ngon 6 | sed -n 2p)" '0.5 0.8660254037844386'
equal "$(mdt-gen rotated 9 | mdt-fold | record numbers)" double
equal "$(mdt-gen holes 1 --missing 0.9)" '0 0'

exits 2 mdt-gen
exits 2 mdt-gen spiral 5
exits 2 mdt-gen uniform 0
exits 2 mdt-gen uniform 5 5
exits 2 mdt-gen grid 100000
exits 2 mdt-gen holes 5 --missing 1
exits 5 sh -c 'mdt-gen uniform 5 >/dev/full'
