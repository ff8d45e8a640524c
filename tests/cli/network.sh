#!/bin/sh
# From an optimum to a network or a mesh: claims, refusals, stopped runs, figures and pictures.
. "$ROOT/tests/support/check.sh"

stat() {
    awk -F '\t' -v key="$1" '$1 == key { print $2 }' "${2:-out}"
}

mdt-gen uniform 300 | mdt-loop --certify >best
for tool in sparsify flip; do
    mdt-$tool best >$tool
    equal "$(record dilation $tool) $(record status $tool)" "$(record dilation best) optimal"
    exits 0 mdt-verify --spanner --require-optimal $tool
    has out 'No plane graph'
    exits 0 mdt-$tool --stretch 1.7 best
    lacks out '^(status|certificate)'
    equal "$(record lower out)" "$(record lower best)"
    exits 1 mdt-$tool --stretch 1.1 best
    has err 'best: the dilation is already above 1.1: it is 1\.[0-9]+, between points [0-9]+ and'
    lacks out .
    exits 2 mdt-$tool --stretch 0.9 best
    exits 5 sh -c "mdt-$tool best >/dev/full"
    exits 0 mdt-$tool --time-limit 0 --stretch 2 best
    has err 'stopped: the graph is within the limit, but more'
    equal "$(record edge out)" "$(record edge best)"
done
exits 0 mdt-verify --require-optimal flip
exits 1 mdt-verify sparsify
exits 3 mdt-flip sparsify
has err 'no triangulation: it lacks [0-9]+ edges'
mdt-sparsify sparsify >again
same again sparsify

# A signal gives a graph within the limit. The tool is at work once it catches SIGTERM.
mdt-gen uniform 20000 | mdt-delaunay >large
mdt-sparsify --stretch 2 large >stopped 2>err &
until grep -Eq '^SigCgt:.*[4-7c-f]...$' /proc/$!/status; do kill -0 $!; done
kill -TERM $!
code=0
wait $! || code=$?
equal $code 143
has err 'stopped'
exits 0 mdt-dilation --bound 2.0000001 stopped
lacks out '^(violation|dilation inf)'

# With its diagonal, the square would have the dilation that this claims without it.
printf '%s\n' 'mdt 1' 'point 1 0 0' 'point 2 3 0' 'point 3 3 4' 'point 4 0 4' \
    'label 1 =1+1' 'label 4 a\x09b' 'edge 1 2' 'edge 2 3' 'edge 3 4' >open
{ cat open && echo 'path 1 2 3' && echo end; } >forged
exits 1 mdt-verify --spanner forged
has err 'points 1 and 4 are a worse pair'
{ cat open && printf '%s\n' 'edge 1 3' 'edge 2 4' end; } >crossed
exits 1 mdt-verify --spanner crossed
has err 'not plane: edge . . crosses edge'
exits 3 mdt-flip crossed
echo end >>open
exits 0 mdt-stats open
equal "$(stat length) $(stat mst-length) $(stat max-degree) $(stat degree-1)" '10 10 2 2'
equal "$(stat dilation) $(stat min-corner) $(stat min-angle)" '2.5000000000000000000 90 '
exits 0 mdt-stats --worst 3 open
equal "$(tr '\t' '|' <out)" "from|to|ratio|distance|path-length|from-label|to-label
1|4|2.5000000000000000000|4|10|\"'=1+1\"|a b
1|3|1.4000000000000000000|5|7|\"'=1+1\"|
2|4|1.4000000000000000000|5|7||a b"

# Either diagonal of a rectangle is Delaunay's.
for diagonal in '1 3' '2 4'; do
    sed "s/^end/edge 1 4\nedge $diagonal\nend/" open >rectangle
    exits 0 mdt-stats rectangle
    equal "$(stat non-delaunay-edges) $(stat min-angle) $(stat max-angle)" '0 36.8698976 90'
    equal "$(mdt-flip rectangle | record edge)" "$(mdt-fold rectangle | record edge)"
done

# Lengths are in the user's units, and a sliver's angle keeps its digits.
printf '%s\n' '0 0' '0.002 0' '0.001 1e-18' | mdt-delaunay | mdt-stats >out
equal "$(stat length) $(stat min-angle)" '0.004 5.72957795e-14'

grep -v '^edge 2 3' open >pieces
exits 0 mdt-stats pieces
equal "$(stat components) $(stat dilation) $(stat no-path-from) $(stat no-path-to)" '2 inf 1 4'
equal "$(stat piece-2-first-point) $(stat piece-2-length)" '3 3'
exits 1 mdt-sparsify pieces
has err 'points 1 \(=1\+1\) and 4 .* have no path'

mdt-loop --quiet --constrained "$FIXTURES/lake.geojson" >lake
exits 0 mdt-stats lake
has out '^pairs.*in sight'
mdt-sparsify lake | mdt-draw --compare lake >lake.svg
has lake.svg 'only the pairs in sight'
mdt-sparsify lake >sparse
mdt-draw lake --compare sparse >lake.svg
colours=$(sed -En 's/.*class="(only-here|boundary)".*stroke="([^"]*)".*/\2/p' lake.svg | sort -u | wc -l)
equal "$colours" 2 'colours of the boundary and of the edges that differ'
mdt-draw sparsify >sparse.svg
has sparse.svg ">worst pair: point $(record path sparsify | cut -d ' ' -f 1) and point"
