# Draws both bounds against the time limit, with one panel for each shape.
# A line of input has the shape, the limit, the seconds, the lower bound and the dilation.

function x_of(panel, limit) {
    return 60 + 290 * (panel - 1) + 220 * log(limit / first) / log(last / first)
}

function y_of(ratio) {
    return 260 - 220 * (ratio - bottom) / (top - bottom)
}

function label(x, y, anchor, words, colour) {
    printf "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\" fill=\"%s\">%s</text>\n", x, y, anchor, colour, words
}

function curve(panel, bounds, colour, words, offset,    i, points) {
    for (i = 1; i <= count[panel]; i++)
        points = points sprintf(" %.1f,%.1f", x_of(panel, limits[panel, i]), y_of(bounds[panel, i]))
    printf "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"2\"/>\n", points, colour
    label(x_of(panel, last), y_of(bounds[panel, count[panel]]) + offset, "end", words, colour)
}

$1 != names[panels] { names[++panels] = $1 }
{
    i = ++count[panels]
    limits[panels, i] = last = $2
    lower[panels, i] = $4
    upper[panels, i] = $5
    if (NR == 1) first = $2
}

END {
    bottom = 1.1
    top = 1.6
    printf "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"310\" ", 20 + 290 * panels
    print "font-family=\"sans-serif\" font-size=\"13\">"
    print "<rect width=\"100%\" height=\"100%\" fill=\"white\"/>"
    for (panel = 1; panel <= panels; panel++) {
        for (tenths = 10 * bottom; tenths <= 10 * top; tenths++) {
            printf "<path d=\"M%.1f %.1fh220\" stroke=\"#ddd\"/>\n", x_of(panel, first), y_of(tenths / 10)
            label(x_of(panel, first) - 8, y_of(tenths / 10) + 4, "end", tenths / 10, "#444")
        }
        for (i = 1; i <= count[panel]; i += 2)
            label(x_of(panel, limits[panel, i]), 280, "middle", limits[panel, i], "#444")
        label(x_of(panel, sqrt(first * last)), 300, "middle", "time limit, s", "#444")
        label(x_of(panel, first), 24, "start", names[panel], "black")
        curve(panel, upper, "#d55e00", "dilation", -8)
        curve(panel, lower, "#0072b2", "lower bound", 26)
    }
    print "</svg>"
}
