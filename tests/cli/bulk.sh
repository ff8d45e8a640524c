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

echo "mdt-cnf quotes each line of such a run"
sed '$i bound below 1.3' stream >bounded
mdt-cnf --quiet bounded | sed -n 's/^c > edge/edge/p' >quoted
grep '^edge' stream | same - quoted

# table_both_ways CODE DELIMITER TEXT: the same for a table, with the text as its line 5000.
mdt-gen uniform 6000 >points
table_both_ways() {
    awk -v OFS="$2" -v text="$3" 'NR == 5000 { print text } { print $1, -$2 "" }' points >bulk
    sed 's/$/ /' bulk | exits "$1" mdt-fold
    mv out plain.out
    mv err plain.err
    exits "$1" mdt-fold <bulk
    same out plain.out
    same err plain.err
}

table_both_ways 0 ' ' '-.5 7.'
table_both_ways 0 ' ' '1e3 2 # a comment'
table_both_ways 0 , '0.12345678901234567890123,1'
table_both_ways 0 '\t' '1.25\t-0\r\n3\t4\r5\t6'
table_both_ways 0 ';' '1,5;2'
table_both_ways 3 ';' '1.5;2\n1,5;2'
table_both_ways 3 ';' '1,5;2\n1.5;2'
table_both_ways 3 , '1,2,3'
table_both_ways 3 ' ' '1 -'
table_both_ways 3 ' ' '1 2x'
has err '^mdt-fold: stdin:5000: '
