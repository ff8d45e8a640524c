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
    mdt-loop --quiet --no-convex --certify "$points" >ring
    PATH=$PWD/broken:$PATH mdt-loop --quiet "$points" >hull
    has hull '^status optimal$'
    equal "$(record dilation hull)" "$(record dilation ring)" "$points"
    exits 0 mdt-verify hull
done

# The search is a stage: it is traced, it replays, and a user's own can stand in for it.
mdt-loop --stats --trace trace regular >best 2>err
has err '^method +convex search$'
has trace/5-separate.out '^require '
has trace/5-separate.out '^optimum at-least path '
mdt-separate trace/5-separate.in | same - trace/5-separate.out
printf '#!/bin/sh\ntee -a seen | "$@"\n' >spy
chmod +x spy

# by METHOD OPTION...
by() {
    method=$1
    shift
    exits 0 mdt-loop --quiet --stats "$@" regular
    has out '^status optimal$'
    mdt-compare out -eq best
    has err "^method +$method\$"
}

by 'convex search' --stage 'dilation=./spy mdt-dilation'
by 'edge clauses' --stage 'separate=./spy mdt-separate'
lacks seen '^set (convex|effort)'
by 'convex search' --convex --stage 'separate=./spy mdt-separate'
has seen '^set convex on'
by 'edge clauses' --no-convex --no-cuts
exits 2 mdt-loop --convex --cuts regular
exits 4 mdt-loop --convex --stage separate=cat regular
has err 'makes no progress'
exits 4 mdt-loop --convex --stage 'separate=sed "s/^end/optimum above 3\nend/"' regular
has err 'wrote a lower bound that a triangulation beats'
mdt-gen grid 3 | mdt-delaunay | mdt-dilation >measured
exits 3 mdt-separate --convex measured
has err 'points in convex position'

mdt-gen ngon 23 | mdt-loop --quiet >out
has out '^dilation 1\.4308143191398'
mdt-gen ngon 300 | mdt-loop --quiet --time-limit 1 >out
has out '^status stopped$'

# The long axis of this lens is a start with a dilation of 1e113.
awk 'BEGIN { for (i = -6; i <= 6; i++) for (side = -1; side <= 1; side += 2)
    printf "%.17g %.17g\n", i * 2^190, side * (36 - i * i) / 2^190 }' | mdt-fold --quiet >lens
sed 's/^end$/edge 1 25\nend/' lens >start
for search in auto binary; do
    exits 0 mdt-loop --quiet --search "$search" --start start --no-improve --gap 0.5 lens
    mdt-compare out -le 1.5
done

# Here doubles decide nothing, and a single step of the search takes many minutes.
seq 200 | awk '{ printf "%d00000000000 %d\n", $1, $1 * $1 }' >flat
exits 0 timeout -s KILL 60 mdt-loop --quiet --time-limit 3 flat
has out '^status stopped$'
