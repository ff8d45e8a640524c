#!/bin/sh
# Bad and ambiguous point files get the line and the cause, and never a guess.
. "$ROOT/tests/support/check.sh"

sample() {
    exits 3 mdt-loop "$FIXTURES/refused/$1"
    has err "^mdt-loop: .*/$1:$2"
    lacks out '^status'
}
sample nan.xy '2: .*not a finite number'
sample missing-y.csv '3: y is empty'
sample three-columns.txt \
    '1: three numeric columns, no header, and the first is not an index: name two with --columns'
sample cut-short.tsp '6: 5 points promised, 3 found'
sample space.tsp '[0-9]+: the points are three-dimensional'

# refuses TEXT MESSAGE [OPTION]...
refuses() {
    printf '%b' "$1" >input
    message=$2
    shift 2
    exits 3 mdt-fold "$@" input
    has err "^mdt-fold: input:$message"
    lacks out .
}
refuses '' ' no points'
refuses 'x,y\n' ' no points'
refuses '1 abc\n2 3\n4 5\n' '1: y is "abc"'
refuses 'n/a,2\n2,3\n4,5\n' '1: x is "n/a"'
refuses '#DIV/0!,2\n2,3\n' '1: x is "#DIV/0!"'
refuses '1\t2\n#N/A\t3\n' '2: x is "#N/A"'
refuses '1,2\n(3),4\n' '2: x is "\(3\)"'
refuses '1 2\n3\n4 5\n' '2: y is empty'
refuses '1 2\n3 4 5\n6 7\n' '2: 3 fields, but other rows have 2'
refuses 'x,y\n1,5,7,25\n2,5,3,5\n' '2: 4 fields, but the header has 2'
refuses 'id x y z\n1 2 3 4\n2 3 4\n' '3: 3 fields, but the header has 4'
refuses '1 2 3 4\n5 6 7 8\n' '1: 4 numeric columns, no header.*--columns'
refuses '4 2 3\n9 6 7\n5 1 1\n' '1: three numeric columns'
refuses 'x,y,x\n1,2,3\n' '1: the header names more than one x.*--columns'
refuses 'size,x\n1,2\n' '1: the header names only one of x and y'
refuses 'a,b\n1,2\n' '1: --columns: there is no column "c"' --columns a,c
refuses '1,234\t2\n5\t3\n' '1: .*--decimal'
refuses '1,5;2\n1.234;3\n' '2: .*--decimal'
refuses '1.5;2\n1,5;3\n' '2: .*a decimal comma among'
refuses 'name,x,y\n"a,1,2\nb,3,4\n"c",5,6\n' '2: a quote'
refuses 'name,x,y\na,1,2\nb,3,4\nTotal,4,6\n' '4: the last row'
refuses '3\n1 2\n3 4\n' '3: 3 points promised, 2 found'
refuses '2\n2\n1 2\n3\n' '4: the last point lacks'
refuses '3 rbox 4\n4\n1 2 3\n4 5 6\n' '4: the points are three-dimensional'
refuses 'name,x,y\na,1,2\n#12,3,4\n' '3: this line may be a point or a comment: quote'
for sizes in '2 3' '3\t2' '2 3 points' '# cloud\nby rbox\n2 3'; do
    refuses "$sizes"'\n0 0\n1 0\n0 0.5\n' "[13]: .*point or Qhull's.*--format table or --format qhull"
done
refuses '2 3\n0 0 1 0 0 1\n' '.*; if line 1 has Qhull.*say --format qhull'
refuses '3 2 0\n0 5 5\n1 6 5\n2 5 6\n' "1: .*point or Triangle's.*--format node"
refuses '3 2 0 0\n1 5 5 9\n2 6 5 9\n3 5 6 9\n' "1: .*point or Triangle's" --columns 2,3
refuses '3 0 0\n5 5 0\n6 5 0\n5 6 0\n' '1: .*point or the sizes.*--format off' --columns 1,2
refuses '2 2 0 0\n1 0 0\n2 1 1\n3 1 0\n' '4: 2 points promised, but more lines follow'
refuses '0 2 0 0\n1 0\n1 1 2\n0\n' '2: .*read its .node file'
refuses 'OFF\n2 0 0\n0 0 0\n1 0\n' '4: expected a line for each vertex'
refuses '4OFF\n1 0 0\n2 4 0 2\n' '1: .*homogeneous' --columns x,y
refuses 'OFF BINARY\n' '1: .*binary'
refuses 'v 0 0 0\nv 1 0 0\nv 1 0\n' '3: z is empty'
refuses 'v 0 0\nv 1 0 7\n' '2: the first vertex has no z' --format obj
refuses 'v 0 0 0\nv 1 0 0\ncurv 0 1 1 2\n' '3: cannot read the OBJ statement "curv"'
refuses '{"coordinates": [1, 2],\n"coordinates": [3, 4]}' '2: .*points in a second member'
refuses '[[1, 2]]' '1: --columns: no object has' --columns y,x
refuses '\0140\0140\0140csv\n1,2\n' ' .*Markdown'
refuses '3 2 0 0\n1 0 0\n2 1 1\n' '3: 3 points promised, 2 found'
refuses 'DIMENSION: 1\nNODE_COORD_SECTION\n1 0 0\n2 1 1\n' '4: 1 point promised, 2 found'
refuses 'EDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_SECTION\n0 1 0\n' '3: a distance matrix has no'
refuses 'NODE_COORD_SECTION\n1 0 0\nEOF\nNODE_COORD_SECTION\n1 1 1\n' '4: a second instance'
refuses 'OFF\n3 1 0\n0 0 0\n1 0 0\n0 1 0\n3 0 1 3\n' '6: expected 3 vertex numbers below 3'
refuses '{"points": [\n[1, 2],\n[3, null]]}' '3: y is "null"'
refuses '{"points": [\n{"x": 1}]}' '2: a point has no y'
refuses '{"points": [{"x": 1, "y": 2},\n{"i": 1}]}' '2: a point has no x'
refuses '[{"x": 1, "y": 2, "x": 3, "y": 4}]' '1: .*second x'
refuses '[[1, 2], [3, 4, 5]]' '1: a point has more than two'
refuses '{"points_x": [1, 2], "points_y": [3]}' '1: 2 values for x, but 1 for y'
refuses '{"points": [[1, 2],\r\n[3, 4]' '2: the JSON is cut short'
refuses '[[1, 2]\n[3, 4]]' '2: not valid JSON'
refuses '{"type": "Topology"}' '1: this is TopoJSON'
refuses 'edge 1 2\nedge 2 3\n' '.'
refuses 'PK\03\04 and so on' ' .*save the sheet as CSV'
gzip <"$FIXTURES/formats/plain.xy" >packed
exits 3 mdt-fold packed
has err 'zcat'
exits 2 mdt-fold --columns 1 "$FIXTURES/formats/plain.xy"

# Past a limit, the rest of the input is not awaited.
endless() {
    { printf '%b' "$1" && yes "$2" | tr -d '\n'; } 2>/dev/null | exits 3 mdt-fold
    has err "$3"
}
endless '1 2\n3 ' 4444444444444444 'stdin:2: the line is longer than'
endless '{"name": "' aaaaaaaaaaaaaaaa 'a JSON value is longer than'
{ printf 'v 0 0 0\nv 1 0 0\n' && yes "$(printf 'l %01000d\134' 1)"; } 2>/dev/null | exits 3 mdt-fold
has err 'the joined lines are longer than'
endless '' '[' 'nested more than 256 deep'
refuses 'DIMENSION: 300000000\nNODE_COORD_SECTION\n' '1: more than 200000000 points'
refuses '1 1e10000\n' '1: .*out of range'
refuses "1 0.$(printf '%02001d' 1)\n" '1: .*out of range'
refuses "1,2$(printf '%070000d' 0 | tr 0 ,)3\n" '1: more than 65536 columns'
refuses "$(printf '%070000d' 0 | tr 0 a),1,2\n" '1: a name is longer than 65536 bytes'
