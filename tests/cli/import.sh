#!/bin/sh
# Other programs' edges and triangles.
. "$ROOT/tests/support/check.sh"

edges() {
    record edge out | paste -sd , -
}
square='1 2,1 3,1 4,2 3,3 4'
printf 'name,x,y\nA,0,0\nB,1,0\nC,1,1\nD d,0,1\n' >points
for file in "$FIXTURES"/meshes/*; do
    case $file in
    *.edge) exits 0 mdt-convert --edges "$file" points ;;
    *.ele | *.tri) exits 0 mdt-convert --triangles "$file" points ;;
    *) exits 0 mdt-convert "$file" ;;
    esac
    equal "$(edges)" "$square" "$file"
done
exits 0 mdt-dilation "$FIXTURES/meshes/square.off"
has err 'only the points are read'

# A mesh with its own points is matched by coordinates.
printf '1 1\n0 1\n1 0\n0 0\n' | exits 0 mdt-convert --edges "$FIXTURES/meshes/square.obj"
equal "$(edges)" '1 2,1 3,1 4,2 4,3 4'

# In general position Qhull has our Delaunay triangulation, however the points are counted.
rbox 200 D2 t3 >cloud
mdt-delaunay cloud | mdt-dilation >ours
for option in i Fv o Ft; do
    qhull d Qbb $option <cloud >triangles
    mdt-convert --triangles triangles cloud | mdt-dilation >theirs
    same theirs ours
done
awk 'NR > 2 { print } NR == 9 { print }' cloud >repeated
mdt-loop --quiet repeated >best
mdt-delaunay --quiet repeated >delaunay
mdt-convert --quiet --to qhull repeated | qdelaunay i >triangles
for points in repeated best; do
    exits 0 mdt-convert --triangles triangles $points
    equal "$(record edge out)" "$(record edge delaunay)" "Qhull's edges on $points"
    lacks out '^(dilation|path|status) '
done
for format in csv cgshop cgshop2025 geojson off obj ele triangles; do
    mdt-convert --quiet --to $format best >exported
    case $format in ele | triangles) option=--triangles ;; *) option=--edges ;; esac
    exits 0 mdt-convert $option exported repeated
    equal "$(record edge out)" "$(record edge best)" "the way back from $format"
done

# Without Qt, Qhull leaves points on a circle as one face.
mdt-gen grid 3 | mdt-convert --to qhull >lattice
qdelaunay i Qz <lattice >faces
exits 0 mdt-convert --triangles - lattice <faces
equal "$(edges)" '1 2,1 4,2 3,2 5,3 6,4 5,4 7,5 6,5 8,6 9,7 8,8 9'

# "3 0 1 2" is a square by option i, and a triangle by option Fv.
printf '1\n3 0 1 2\n' >face
exits 0 mdt-convert --triangles face points
equal "$(edges)" '1 2,1 4,2 3,3 4'
head -n 4 points | exits 0 mdt-convert --triangles face
equal "$(edges)" '1 2,1 3,2 3'
mdt-convert --to qhull points | qconvex Fv >hull
exits 0 mdt-convert --edges hull points
equal "$(edges)" '1 2,1 4,2 3,3 4'

# refuses OPTION TEXT MESSAGE
refuses() {
    printf '%b' "$2" >input
    exits 3 mdt-convert "$1" input points
    has err "^mdt-convert: input:$3"
}
refuses --edges '1 2\n2 3\n' ' cannot tell.*--numbering'
exits 0 mdt-convert --edges input --numbering 0 points
equal "$(edges)" '2 3,3 4'
refuses --edges '1 4\n1 2\n2 5\n' '3: there is no point "5"'
refuses --edges 'A,B\nB,E\n' '2: there is no point "E"'
refuses --edges '0 1 2\n' '1: expected the 2 ends.*--triangles'
refuses --edges 'a,b,c\n0,1,2\n' '2: expected the 2 ends'
refuses --triangles '0 1 2\n0 2\n' '2: expected the 3 corners'
refuses --triangles '3\n0 1 2\n0 2 3\n' '3: 3 rows promised, 2 found'
refuses --edges '{"edges": [[0, 1],\n[1, 4]]}' '2: an edge ends at a vertex that is not among'
refuses --triangles '2\n1 1 2 3\n2 1 3 4\n' '2: expected the 3 corners'
refuses --edges '{"edges": [[0, 1, 2]]}' '1: expected an edge'
refuses --edges '{"edges": [[0, 1], {"source": 1, "target": 2}]}' '1: expected an edge'
refuses --triangles '{"triangles": [[0, 1]]}' '1: expected a triangle'
refuses --edges '' ' no edges'
printf 'id,x,y\n3,0,0\n1,1,0\n2,1,1\n' >points
refuses --edges '1 2\n2 3\n' ' cannot tell'
exits 0 mdt-convert --edges input --numbering labels points
equal "$(edges)" '1 3,2 3'
exits 2 mdt-convert --edges - -
exits 2 mdt-convert --numbering 0 points
