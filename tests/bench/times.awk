# Draws the lines "SERIES POINTS SECONDS" of speed.sh as an SVG plot with logarithmic axes.
function x(points) { return 70 + (log(points) / log(10) - 1) * 105 }
function y(seconds) { return 400 - (log(seconds) / log(10) + 3) * 47 }
function text(left, top, anchor, fill, words) {
    printf "<text x=\"%.0f\" y=\"%.0f\" text-anchor=\"%s\" fill=\"%s\">%s</text>\n", left, top, anchor, fill, words
}

BEGIN {
    colour["published"] = "#d55e00"
    colour["qhull"] = "#555555"
    colour["cgal"] = "#009e73"
    colour["mdt-rows"] = "#56b4e9"
    colour["mdt-uniform"] = "#0072b2"
    print "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 750 450\" font-family=\"sans-serif\" font-size=\"13\">"
    print "<rect width=\"750\" height=\"450\" fill=\"white\"/>"
    for (i = split("10 100 1,000 10,000 100,000 1,000,000 10,000,000", ticks, " "); i; i--) {
        printf "<path d=\"M%.0f 24V400\" stroke=\"#e5e5e5\"/>\n", x(10 ^ i)
        text(x(10 ^ i), 418, "middle", "black", ticks[i])
    }
    for (i = split("0.001 0.01 0.1 1 10 100 1,000 10,000 100,000", ticks, " "); i; i--) {
        printf "<path d=\"M70 %.0fH700\" stroke=\"#e5e5e5\"/>\n", y(10 ^ (i - 4))
        text(62, y(10 ^ (i - 4)) + 4, "end", "black", ticks[i])
    }
    text(385, 440, "middle", "black", "points")
    text(62, 12, "end", "black", "seconds")
    text(80, 44, "start", colour["published"], "&#9679; published optimum, on another machine")
    text(80, 62, "start", colour["mdt-rows"], "&#9679; mdt-loop, the same instances")
    text(80, 80, "start", colour["mdt-uniform"], "&#8212; mdt-loop, uniform points")
    text(80, 98, "start", colour["cgal"], "&#8212; CGAL's Delaunay triangulation, the same points")
    text(80, 116, "start", colour["qhull"], "&#8212; Qhull's")
}

$1 == "published" || $1 == "mdt-rows" {
    printf "<circle cx=\"%.0f\" cy=\"%.0f\" r=\"2.5\" fill=\"%s\"/>\n", x($2), y($3), colour[$1]
    next
}

{ line[$1] = line[$1] sprintf(" %.0f,%.0f", x($2), y($3)) }

END {
    for (i = split("mdt-uniform cgal qhull", names, " "); i; i--)
        printf "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"2\"/>\n", line[names[i]], colour[names[i]]
    print "</svg>"
}
