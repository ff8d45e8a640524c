#!/bin/sh
# Polygons and lines as files really have them.
. "$ROOT/tests/support/check.sh"

# The records of the domain, by coordinates and sorted.
outline() {
    awk '$1 == "point" { at[$2] = $3 "," $4 }
        $1 == "boundary" { print at[$2] ">" at[$3] }
        $1 == "constraint" { print (at[$2] < at[$3] ? at[$2] "-" at[$3] : at[$3] "-" at[$2]) }' out |
        LC_ALL=C sort | paste -sd ' '
}

# gives TEXT OUTLINE
gives() {
    printf '%b\n' "$1" >file
    exits 0 mdt-fold --constrained file
    equal "$(outline)" "$2" "$1"
}

# refused TEXT MESSAGE
refused() {
    printf '%b\n' "$1" >file
    exits 3 mdt-fold --constrained file
    has err "^mdt-fold: file.*$2"
}

shape() {
    printf '{"type":"%s","coordinates":%s}' "$@"
}

both() {
    printf '{"type":"GeometryCollection","geometries":[%s,%s]}' "$@"
}

ring='[[0,0],[4,0],[4,4],[0,4],[0,0]]'
box=$(shape Polygon "[$ring]")
square='0,0>4,0 0,4>0,0 4,0>4,4 4,4>0,4'
holed='0,0>4,0 0,4>0,0 1,1>1,2 1,2>2,1 2,1>1,1 4,0>4,4 4,4>0,4'
gives "$box" "$square"
gives "$(shape Polygon '[[[0,0],[0,4],[4,4],[4,0]]]')" "$square"
gives "$(shape Polygon '[[[0,0],[0,0],[4,0,7],[4,4],[4,4],[0,4],[0,0],[0,0]]]')" "$square"
gives "{\"coordinates\":[$ring],\"type\":\"Polygon\"}" "$square"
gives "$(both "$box" "$box")" "$square"
gives "$(shape Polygon "[$ring,[[1,1],[2,1],[1,2],[1,1]]]")" "$holed"
gives "$(shape Polygon "[$ring,[[1,1],[1,2],[2,1]]]")" "$holed"
gives "$(both "$box" "$(shape Point '[2,0]')")" '0,0>2,0 0,4>0,0 2,0>4,0 4,0>4,4 4,4>0,4'
gives "$(both "$box" "$(shape Polygon '[[[4,0],[6,0],[4,2]]]')")" \
    '0,0>4,0 0,4>0,0 4,0-4,2 4,0>6,0 4,2>4,4 4,4>0,4 6,0>4,2'
gives "$(shape MultiLineString '[[[0,0],[2,0]],[[3,0],[1,0],[1,1]]]')" \
    '0,0-1,0 1,0-1,1 1,0-2,0 2,0-3,0'
gives "$(both "$box" "$(shape LineString '[[0,0],[4,0],[0,4]]')")" \
    '0,0>4,0 0,4-4,0 0,4>0,0 4,0>4,4 4,4>0,4'

refused "$(shape MultiLineString '[[[0,0],[2,2]],[[0,2],[2,0]]]')" '\(0, 0\).*crosses.*add their crossing'
refused "$(shape Polygon '[[[0,0],[4,4],[4,0],[0,5]]]')" ':1: a ring crosses itself'
refused "$(shape Polygon '[[[0,0],[2,2],[5,5],[4,0],[2,2],[0,4]]]')" ':1: a ring crosses itself at a point'
refused "$(shape Polygon '[[[0,0],[1,1],[2,2]]]')" 'has no area'
refused "$(shape Polygon "[$ring,[[5,5],[6,5],[5,6]]]")" 'hole .* is outside its polygon'
refused "$(shape Polygon "[$ring,$ring]")" 'leave nothing'
refused "$(both "$box" "$(shape Point '[5,1]')")" '\(5, 1\) is outside the domain: remove it'
refused "$(both "$box" "$(shape LineString '[[4,4],[6,6]]')")" 'line .* is outside the domain'

# Triangle: holes, concavities, numbers from 0, and points in a file of their own.
corners='1 0 0\n2 4 0\n3 4 4\n4 0 4\n5 1 1\n6 2 1\n7 1 2'
segments='7 0\n1 1 2\n2 2 3\n3 3 4\n4 4 1\n5 5 6\n6 6 7\n7 7 5'
gives "7 2 0 0\n$corners\n$segments\n1\n1 1.2 1.2" "$holed"
gives "7 2 0 0\n$corners\n$segments\n0" '0,0>4,0 0,4>0,0 1,1-1,2 1,1-2,1 1,2-2,1 4,0>4,4 4,4>0,4'
gives '4 2 0 0\n0 0 0\n1 2 1\n2 4 0\n3 2 5\n4 1\n0 0 1 9\n1 1 2 9\n2 2 3 9\n3 3 0 9\n0' \
    '0,0>2,1 2,1>4,0 2,5>0,0 4,0>2,5'
gives "7 2 0 0\n$corners\n1 0\n1 5 6\n0" '1,1-2,1'
has err 'enclose nothing'
refused "7 2 0 0\n$corners\n$segments\n1\n1 1.5 1" ':18: the mark of this hole lies on a segment'
refused "7 2 0 0\n$corners\n1 0\n1 5 8\n0" ':10: there is no vertex 8'
refused "7 2 0 0\n$corners\n2 0\n1 5 6" '2 segments promised, 1 found'
printf '%b\n' "7 2 0 0\n$corners" >apart.node
printf '%b\n' "0 2 0 0\n$segments\n1\n1 1.2 1.2" >apart.poly
exits 0 mdt-fold --constrained apart.poly
equal "$(outline)" "$holed"

# CG:SHOP. The solution keeps the instance's constraint, which Delaunay would cross.
instance='{"instance_uid":"kite","points_x":[0,4,8,4],"points_y":[0,-1,0,1],"region_boundary":[0,1,2,3]'
gives "$instance,\"additional_constraints\":[[0,2]]}" '0,0-8,0 0,0>4,-1 4,-1>8,0 4,1>0,0 8,0>4,1'
mdt-loop --constrained file | mdt-convert --to cgshop2025 >solution
has solution '^\[0,2\]'
refused "$instance,\"additional_constraints\":[[0,4]]}" '4'
xy() {
    printf '{"x":%d,"y":%d},' "$@" | sed 's/,$//'
}
gives "{\"holes\":[[$(xy 1 1 1 2 2 1)]],\"outer_boundary\":[$(xy 0 0 4 0 4 4 0 4)]}" "$holed"

# Streams.
points='point 1 0 0\npoint 2 4 0\npoint 3 0 4\npoint 4 2 0'
gives "mdt 2\n$points\nboundary 1 2\nboundary 2 3\nboundary 3 1\nend" '0,0>2,0 0,4>0,0 2,0>4,0 4,0>0,4'
refused "mdt 1\n$points\nconstraint 3 4\nend" ':6: .*must start with "mdt 2"'
refused "mdt 2\n$points\nboundary 1 2\nboundary 2 3\nend" 'not closed'
refused "mdt 2\n$points\nboundary 2 1\nboundary 3 2\nboundary 1 3\nend" 'winds -1 times'
refused "mdt 2\n$points\nend\nconstraint 3 4\nend" ':7: this is new'

# The advice for a mesh works.
refused 'OFF\n3 1 3\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2' 'mdt-convert --constraints FILE FILE'
exits 0 mdt-convert --constraints file file
equal "$(outline)" '0,0-0,1 0,0-1,0 0,1-1,0'
