#!/bin/sh
# Long runs of points and edges are read in bulk. A blank at the end of each line makes the reader
# go line by line, which must give the same state and the same messages.
. "$ROOT/tests/support/check.sh"

mdt-gen uniform 12000 | mdt-delaunay | grep -v '^numbers' >stream

# both_ways CODE LINE TEXT: with the text put in before that line.
both_ways() {
    awk -v line="$2" -v text="$3" 'NR == line { print text } 1' stream >bulk
    sed 's/$/ /' bulk | exits "$1" mdt-fold
    mv out plain.out
    sed 's/ "$/"/' err >plain.err
    exits "$1" mdt-fold <bulk
    same out plain.out
    same err plain.err
}

both_ways 0 1 '# nothing odd'
both_ways 0 9000 '# a comment'
both_ways 0 9000 'point 1000000000 0.5 -1e3\r'
both_ways 0 9000 'point 20000 0.12345678901234567890123 1'
both_ways 3 9000 'point 20000 nan 1'
both_ways 3 9000 'point 4294967297 1 1'
both_ways 0 40000 'edge 12000 1\nremove 1 12000'
both_ways 3 40000 'edge 1 12001'
both_ways 3 40000 'edge 5 5'
both_ways 3 40000 'edge 1 2 3'
has err '^mdt-fold: stdin:40000: '
