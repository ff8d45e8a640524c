#!/bin/sh
# Heights in every format that has them, VTK and PLY as meshio and Gmsh read them, and graphs that
# are no triangulations.
. "$ROOT/tests/support/check.sh"

# A hill, as x, y and z. The first row comes twice, so numbers and ranks differ.
awk 'BEGIN {
    print "x,y,z,wet,soil type"
    for (i = -1; i < 42; i++) {
        x = i < 0 ? 0 : i % 7; y = i < 0 ? 0 : int(i / 7)
        print 10 * x "," 10 * y "," 195.25 - (x - 3) ^ 2 - (y - 2) ^ 2 "," (x < 3 ? "true" : "false") "," (y ? y : "")
    }
}' >hill.csv
sed 1,2d hill.csv | cut -d, -f1-3 | tr , ' ' >expected
mdt-loop --quiet hill.csv >hill.mdt
mdt-convert --to triangles hill.mdt | wc -l >count
equal "$(cat count)" 60 triangles

# xyz [OPTION]... FILE: the points that we read there, with their heights. The stream is in ./out.
xyz() {
    exits 0 mdt-convert "$@"
    awk '$1 == "point" { xy[$2] = $3 " " $4 } $1 == "height" { print xy[$2], $3 }' out
}
for format in off obj ply vtk node poly csv-points geojson geojson-triangles geojson-edges; do
    exits 0 mdt-convert --to $format hill.mdt
    same err /dev/null
    mv out hill.$format
    xyz hill.$format | sort >found
    sort expected | same - found
    case $format in node | poly | csv-points) ;; *) equal "$(record edge out | wc -l)" 101 $format ;; esac
done
mdt-convert --to csv hill.mdt >edges.csv
equal "$(sed -n 1,2p edges.csv | paste -sd '|' -)" 'from,to,x1,y1,x2,y2,length,z1,z2|1,3,0,0,10,0,10,182.25,187.25'
exits 0 mdt-convert --to qhull hill.mdt
has err 'qhull has no place for the heights'
ogr2ogr -f CSV -lco GEOMETRY=AS_WKT gdal.csv hill.geojson-triangles
has gdal.csv '^"POLYGON Z \(\(0 0 182.25,'
xyz gdal.csv | sort >found
sort expected | same - found

# heights TEXT HEIGHTS [OPTION]...
heights() {
    printf '%b' "$1" >file
    text=$1 wanted=$2
    shift 2
    exits 0 mdt-fold "$@" file
    equal "$(record height out | paste -sd, -)" "$wanted" "$text"
}
heights 'POINT Z (0 0 1)\nPOINT M (1 0 2)\nPOINTM(2 0 3)\nPOINT ZM (3 0 4 5)\nPOINT(4 0 6)\nPOINT Z (5 0 NaN)' '1 1,4 4,5 6'
has err 'no height for 3 of 6 points'
heights 'GEOMETRYCOLLECTION M (POINT(0 0 1))' ''
heights 'WKT;elevation\nLINESTRING(0 0,1 0);2,5\nPOINT Z (2 0 3.5);4\n' '1 2.5,2 2.5,3 3.5'
heights 'WKT;top\nPOINT Z (2 0 3.5);4\n' '1 4' --height top
feature='{"type":"Feature","properties":{"Elevation":7,"top":"8"},"geometry":{"type":"LineString","coordinates":[[0,0],[1,0,2,9],[2,1,null]]}}'
heights "$feature" '1 7,2 2,3 7'
heights "$feature" '1 8,2 8,3 8' --height top
heights "$feature" '' --height depth
has err 'warning: --height changes nothing'
heights '{"type":"LineString","coordinates":[[0,0],[1,0,2]]}' '2 2' --columns coordinates:2,coordinates:1
heights '[{"x":0,"y":0,"z":1.5},{"x":1,"y":0,"z":"high"}]' '1 1.5'
has err 'line 1 has "high"'
heights '2 2 2 0\n1 0 0 5 6\n2 1 0 7 8\n' '1 5,2 7'
has err 'first attribute is read as the height'
heights '2 2 2 0\n1 0 0 5 6\n2 1 0 7 8\n' '1 6,2 8' --height 2
heights '2 3 0 1\n1 0 0 5 1\n2 1 0 7 1\n' '1 5,2 7'
heights '2 2 0 1\n1 0 0 1\n2 1 0 1\n' ''
heights '5 15 1.5\n15 15 2.5\n' '' --columns 1,2
has err 'left out "field_3"; mdt-convert --join'
heights '5 15 1.5\n15 15 2.5\n' '1 1.5,2 2.5' --columns 1,2 --height 3
same err /dev/null
heights 'v 0 5 0\nv 1 6 0\n' '1 5,2 6' --columns x,z
heights 'v 0 0 0\nv 1 0 0.0\n' ''
same err /dev/null
heights 'v 0 0 nan\nv 1 0 2\n' '2 2'
exits 0 mdt-convert --to off file
has err 'without a height: 1; they are written at 0'
printf 'v 0 0 0\nv 1 0 0\nv 0 1 1\nv 1 0 1\n' >solid.obj
exits 3 mdt-fold solid.obj
has err 'solid.obj:4: .*three-dimensional.*above or below.*--columns x,y'
exits 0 mdt-fold --columns x,y solid.obj

# A square and a line, in the layouts of other programs.
for file in "$FIXTURES"/terrain/*; do
    equal "$(xyz "$file" | paste -sd, -)" '0 0 1,2 0 2,2 2 3,0 2 4,3 3 5' "$file"
    equal "$(record edge out | paste -sd, -)" '1 2,1 4,2 3,3 4,3 5' "$file"
done

# Sparse graphs: one that lacks a single inner edge or side of the hull, many edges, or some in a domain.
grep -Ev '^(dilation|path|lower|status)' hill.mdt >graph.mdt
grep -v '^edge 10 11$' graph.mdt >inner.mdt
grep -v '^edge 3 4$' graph.mdt >outer.mdt
awk '$1 != "edge" || $3 - $2 == 1 || $3 - $2 == 7 || NR % 5 == 0' graph.mdt >many.mdt
mdt-delaunay --quiet --constrained "$FIXTURES/lake.geojson" >lake.mdt
awk '$1 == "boundary" || $1 == "constraint" { fixed[$2 " " $3] = fixed[$3 " " $2] = 1 }
    $1 != "edge" || fixed[$2 " " $3] || NR % 2' lake.mdt >domain.mdt
for graph in inner outer many domain; do
    edges=$(record edge $graph.mdt | wc -l)
    for pattern in 'csv ^[0-9]' 'geojson LineString' 'geojson-edges LineString' 'dot .--.' 'cgshop ^.."*i"' 'vtk ^2.[0-9]+.[0-9]+$'; do
        mdt-convert --quiet --to "${pattern% *}" $graph.mdt >out
        equal "$(grep -Ec "${pattern#* }" out)" "$edges" "$graph as $pattern"
    done
    for format in obj vtk ply; do
        exits 0 mdt-convert --to $format $graph.mdt
        same err /dev/null
        mv out $graph.$format
        equal "$(mdt-convert --quiet $graph.$format | record edge | wc -l)" "$edges" "$graph.$format"
    done
    has $graph.ply "^element edge $edges$"
    for format in triangles geojson-triangles off ele; do
        exits 0 mdt-convert --to $format $graph.mdt
        has err "warning: the graph is no triangulation, and $format holds only triangles.*--to vtk"
    done
    for format in node poly xy csv-points qhull tsplib cgshop2025; do
        exits 0 mdt-convert --to $format $graph.mdt
    done
done
exits 0 mdt-convert --to geojson-edges --join "$FIXTURES/lake.geojson" domain.mdt
lacks err 'sides of its polygons'
mdt-convert --to vtk lake.mdt >lake.vtk
mdt-convert --quiet --to vtk hill.csv >points.vtk
for format in vtk ply; do
    mdt-convert --quiet --to $format --join hill.csv hill.mdt >joined.$format
done
printf '%s\n' WKT,crop,yield '"POLYGON((0 0,2 0,0 2))",rye,1.5' '"POLYGON((2 0,2 2,0 2))",oats,2' >fields.csv
mdt-delaunay --quiet --constrained fields.csv >fields.mdt
exits 0 mdt-convert --to vtk --join fields.csv fields.mdt
has err 'left out the columns of text.*: 1'
mv out fields.vtk

for name in hill many joined; do
    gmsh -0 $name.vtk -format msh22 -o $name.msh >gmsh.log 2>&1 || fail "$(cat gmsh.log)"
    lacks gmsh.log 'Error|Warning'
done
# Debian's meshio is for the system's own Python.
/usr/bin/python3 - "$(mdt-convert --to triangles lake.mdt | wc -l)" "$(record edge many.mdt | wc -l)" <<'END'
import sys
import meshio
import numpy

expected = numpy.loadtxt("expected")
def cells(mesh):
    return {kind: len(block) for kind, block in mesh.cells_dict.items()}
for name in "hill.vtk hill.ply hill.off hill.obj hill.msh joined.vtk joined.ply joined.msh".split():
    mesh = meshio.read(name)
    assert (mesh.points == expected).all() and cells(mesh) == {"triangle": 60}, name
    a, b, c = (mesh.points[mesh.cells_dict["triangle"][:, i]] for i in range(3))
    assert (numpy.cross(b - a, c - a)[:, 2] == 100).all(), name
for name in "joined.vtk", "joined.ply":
    data = meshio.read(name).point_data
    assert (data["wet"].ravel() == (expected[:, 0] < 30)).all(), name
    assert (numpy.nan_to_num(data["soil_type"].ravel(), nan=-1) == numpy.where(expected[:, 1], expected[:, 1] / 10, -1)).all()
assert cells(meshio.read("lake.vtk")) == {"triangle": int(sys.argv[1])}
assert cells(meshio.read("many.vtk")) == cells(meshio.read("many.msh")) == {"line": int(sys.argv[2])}
assert cells(meshio.read("points.vtk")) == {"vertex": 42}
assert meshio.read("fields.vtk").cell_data["yield"][0].ravel().tolist() == [1.5, 2]
mesh = meshio.read("joined.vtk")
mesh.point_data.clear()
meshio.write("meshio.vtk", mesh, binary=False)
meshio.write("meshio.ply", mesh, binary=False)
meshio.write("binary.vtk", mesh)
meshio.write("binary.ply", mesh)
END
exits 3 mdt-fold hill.msh
sed -n 's/.* with \(gmsh .*\)FILE/\1hill.msh/p' err | sh >gmsh.log
for file in meshio.vtk meshio.ply mesh.vtk; do
    xyz $file | awk '{ print $1, $2, $3 + 0 }' | same - expected
    equal "$(record edge out | wc -l)" 101 $file
done
for format in vtk ply; do
    exits 3 mdt-fold binary.$format
    has err 'save it as ASCII'
    sed 60q hill.$format >short
    exits 3 mdt-fold short
    has err 'cut short'
done
