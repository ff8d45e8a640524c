# GeoJSON from the output of `mdt-gen uniform`: a square with a small, uneven hole in each of
# -v holes=N cells, and the points that are clear of the holes.
function noise(n) {
    n = sin(n * 12.9898) * 43758.5453
    return (n < 0 ? -n : n) % 1
}

function place_hole(cell) {
    centre_x = (cell % columns + 0.3 + 0.4 * noise(cell + 0.25)) * size
    centre_y = (int(cell / columns) + 0.3 + 0.4 * noise(cell + 0.5)) * size
}

function hole_ring(cell,    corner, angle, reach, first, position, text) {
    place_hole(cell)
    for (corner = 0; corner < 7; corner++) {
        angle = 6.2832 * (corner + 0.6 * noise(14 * cell + corner)) / 7
        reach = radius * (0.5 + 0.45 * noise(14 * cell + corner + 7))
        position = sprintf("[%d,%d]", centre_x + reach * cos(angle), centre_y + reach * sin(angle))
        if (!corner) first = position
        text = text position ","
    }
    return "[" text first "]"
}

BEGIN {
    columns = int(sqrt(holes - 1)) + 1
    size = 1e9 / columns
    radius = 0.12 * size
    print "{\"type\":\"GeometryCollection\",\"geometries\":[{\"type\":\"Polygon\",\"coordinates\":["
    print "[[0,0],[1000000000,0],[1000000000,1000000000],[0,1000000000],[0,0]]"
    for (cell = 0; cell < holes; cell++) print "," hole_ring(cell)
    print "]},{\"type\":\"MultiPoint\",\"coordinates\":["
}

!/^#/ {
    cell = int($1 / size) + columns * int($2 / size)
    place_hole(cell)
    if (cell >= holes || ($1 - centre_x) ^ 2 + ($2 - centre_y) ^ 2 > radius ^ 2)
        printf "%s[%d,%d]\n", kept++ ? "," : "", $1, $2
}

END { print "]}]}" }
