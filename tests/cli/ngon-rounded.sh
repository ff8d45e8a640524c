#!/bin/sh
# The paper's route and mdt-ngon check each other, and mdt-ngon-bound covers coarse rounding too.
. "$ROOT/tests/support/check.sh"

# holds FILE N WIDTH: the file's enclosure is narrower than WIDTH and holds that of mdt-ngon N.
holds() {
    echo "$(record enclosure "$1") $(mdt-ngon "$2" | record enclosure)" >both
    awk -v width="$3" '{ exit !(NF == 4 && $1 <= $3 && $4 <= $2 && $2 - $1 < width + 0) }' both ||
        fail "n = $2: $(cat both)"
}

for n in 3 4 5 6 7 8 9 10 11 12; do
    exits 0 mdt-ngon-rounded "$n" --quiet --search binary
    has out '^status optimal$'
    has out '^# epsilon <= [0-9]'
    holds out "$n" 1e-12
    # What mdt-ngon claims for the printed points is true of their optimum.
    echo "$(mdt-ngon "$n" | record lower) $(record dilation out)" >both
    awk '{ exit !($1 <= $2) }' both || fail "lower, n = $n: $(cat both)"
done

mdt-gen ngon 11 | awk '{ printf "%.4f %.4f\n", $1, $2 }' | mdt-loop --quiet >coarse
exits 0 mdt-ngon-bound coarse
holds out 11 0.01
has out '^# epsilon <= 1\.[0-9]+e-04$'

mdt-ngon 23 | mdt-ngon-bound >out
holds out 23 1e-12
mdt-gen ngon 9 | mdt-delaunay | mdt-dilation | mdt-ngon-bound >out
has out '^enclosure 1\.00000000000000 '

mdt-gen ngon 9 >points
exits 3 mdt-ngon-bound points
has err 'points: expected a triangulation'
sort points | mdt-loop --quiet >shuffled
exits 3 mdt-ngon-bound shuffled
has err 'shuffled: point 1 is not near corner 1'
exits 2 mdt-ngon-rounded 2
exits 4 mdt-ngon-rounded 13 --quiet --solver false
lacks out '^enclosure'
