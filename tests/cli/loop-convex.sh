#!/bin/sh
# On points in convex position mdt-loop needs no solver, and finds what the ring finds.
. "$ROOT/tests/support/check.sh"

mkdir broken
printf '#!/bin/sh\nexit 1\n' >broken/cadical
chmod +x broken/cadical
mdt-gen ngon 16 >regular
mdt-gen grid 2 9 >ladder
seq 18 | awk '{ print 9 * $1, ($1 - 9) * ($1 - 9) }' >parabola
for points in regular ladder parabola; do
    mdt-loop --quiet --solver cadical "$points" >ring
    PATH=$PWD/broken:$PATH mdt-loop --quiet "$points" >hull
    has hull '^status optimal$'
    equal "$(record dilation hull)" "$(record dilation ring)" "$points"
    exits 0 mdt-verify hull
done

mdt-gen ngon 23 | mdt-loop --quiet >out
has out '^dilation 1\.4308143191398'
mdt-gen ngon 300 | mdt-loop --quiet --time-limit 1 >out
has out '^status stopped$'
