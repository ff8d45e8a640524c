#!/bin/sh
# Usage: ngons-plot.sh <ngons.tsv >ngons.svg
# A dot for each optimum, and a bar for each polygon that only decisions have narrowed down.
set -eu
LC_ALL=C awk -F '\t' '
function x(n) { return 70 + 800 * log(n / 20) / log(1200 / 20) }
function y(value) { return 400 - 370 * (value - 1.40) / 0.05 }
function line(x1, y1, x2, y2, style) {
    printf "<line x1=\"%.1f\" y1=\"%.1f\" x2=\"%.1f\" y2=\"%.1f\" %s/>\n", x1, y1, x2, y2, style
}
function text(at_x, at_y, anchor, words) {
    printf "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>\n", at_x, at_y, anchor, words
}
function level(value, words) {
    line(70, y(value), 870, y(value), "stroke=\"#555\" stroke-dasharray=\"5 4\"")
    text(76, y(value) - 5, "start", words " " value)
}
$1 + 0 >= 20 {
    n = $1 + 0
    if (n > last) last = n
    if (!(n in low) || $3 > low[n]) low[n] = $3
    if (!(n in high) || $4 < high[n]) high[n] = $4
    if ($2 == "-") exact[n] = 1
}
END {
    print "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 900 450\"" \
        " font-family=\"sans-serif\" font-size=\"13\">"
    print "<title>Least dilation of regular polygons</title>"
    print "<rect width=\"900\" height=\"450\" fill=\"white\"/>"
    for (i = 0; i <= 5; i++) {
        line(70, y(1.4 + i / 100), 870, y(1.4 + i / 100), "stroke=\"#ddd\"")
        text(62, y(1.4 + i / 100) + 4, "end", sprintf("%.2f", 1.4 + i / 100))
    }
    ticks = split("20 50 100 200 500 1000", tick, " ")
    for (i = 1; i <= ticks; i++) {
        line(x(tick[i]), y(1.4), x(tick[i]), y(1.45), "stroke=\"#ddd\"")
        text(x(tick[i]), 418, "middle", tick[i])
    }
    text(470, 440, "middle", "corners")
    text(70, 18, "start", "Least dilation of the regular polygon. Grey: published; blue: new;" \
        " red: a higher lower bound; bars: enclosures")
    level("1.4482", "upper bound")
    level("1.44116645381", "published lower bound")
    for (n = 20; n <= last; n++) {
        if (!(n in low) || low[n] < 1.4) continue
        colour = low[n] > record ? "#c22" : n <= 100 ? "#888" : "#26a"
        if (low[n] > record) { record = low[n]; holder = n }
        if (n in exact)
            printf "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"2\" fill=\"%s\"/>\n", x(n), y(low[n]), colour
        else
            line(x(n), y(low[n]) + 1, x(n), y(high[n] < 1.4482 ? high[n] : 1.4482) - 1,
                "stroke=\"" colour "\" stroke-width=\"4\"")
    }
    text(x(holder), y(record) + 18, "middle", sprintf("n = %d: at least %g", holder, record))
    print "</svg>"
}'
