# A densely sampled shape as WKT, like those that CAD and GIS programs write:
# awk -v shape=NAME -v scale=S -f shapes.awk. The number of points grows in step with the scale.

# Park and Miller's generator, so that every awk draws the same numbers.
function uniform(low, high) {
    seed = seed * 48271 % 2147483647
    return low + (high - low) * seed / 2147483647
}

# Every point is rotated by `turn` about the origin, and printed in `format`.
function position(x, y) {
    return sprintf(format " " format, x * cos(turn) - y * sin(turn), x * sin(turn) + y * cos(turn))
}

function put(x, y,    text) {
    text = position(x, y)
    printf "%s%s", (first == "" ? "" : ","), text
    if (first == "") first = text
}

function put_polar(radius, angle) { put(radius * cos(angle), radius * sin(angle)) }
function begin(text) { printf "%s", text; first = "" }
function end_polygon() { print "," first "))" }
function line(x0, y0, x1, y1) { print "LINESTRING(" position(x0, y0) "," position(x1, y1) ")" }

function put_circle(x, y, radius,    k, count) {
    count = int(640 * scale)
    for (k = 0; k < count; k++) put(x + radius * cos(tau * k / count), y + radius * sin(tau * k / count))
}

# A polygon from a list of coordinates. With a step, its sides are cut into pieces no longer than that.
function polygon(list, step,    at, size, i, k, dx, dy, pieces) {
    size = split(list, at, " ")
    begin("POLYGON((")
    for (i = 1; i < size; i += 2) {
        dx = at[(i + 1) % size + 1] - at[i]
        dy = at[(i + 1) % size + 2] - at[i + 1]
        pieces = step ? sqrt(dx * dx + dy * dy) / step : 1
        pieces = int(pieces) + (pieces > int(pieces))
        for (k = 0; k < pieces; k++) put(at[i] + dx * k / pieces, at[i + 1] + dy * k / pieces)
    }
    end_polygon()
}

# A point's buffer, far from the origin.
function circle() {
    begin("POLYGON((")
    put_circle(500000, 5400000, 100)
    end_polygon()
}

function washer() {
    format = "%.6f"
    begin("POLYGON((")
    put_circle(0, 0, 50)
    begin("," first "),(")
    put_circle(0, 0, 20)
    end_polygon()
}

# The outline of a blob in a raster: up the right side, and down its mirror image.
function pixels(    radius, y, level, width, before, count, xs, ys, k) {
    radius = int(100 * scale)
    for (y = 0; y <= 2 * radius; y++) {
        level = (y + 0.5) / radius - 1
        width = level < 1 ? 1 + int(radius * sqrt(1 - level * level) * (1 + 0.2 * sin(5 * level))) : 0
        if (width == before) continue
        if (before) { xs[++count] = before; ys[count] = y }
        if (width) { xs[++count] = width; ys[count] = y }
        before = width
    }
    begin("POLYGON((")
    for (k = 1; k <= count; k++) put(xs[k], ys[k])
    for (k = count; k; k--) put(-xs[k], ys[k])
    end_polygon()
}

# An island that is rough at every scale.
function coast(    count, k, wave, frequency, phase, height) {
    format = "%.3f"
    count = int(1200 * scale)
    for (wave = 2; wave < 22; wave++) {
        frequency[wave] = int(1.5 ^ wave + 0.5)
        phase[wave] = uniform(0, tau)
    }
    begin("POLYGON((")
    for (k = 0; k < count; k++) {
        height = 0
        for (wave = 2; wave < 22; wave++)
            height += sin(frequency[wave] * tau * k / count + phase[wave]) / frequency[wave] ^ 0.9
        put_polar(100000 + 10000 * height, tau * k / count)
    }
    end_polygon()
}

function comb(height,    x) {
    begin("POLYGON((")
    for (x = 0; x < 2 * int(250 * scale); x++) {
        put(x, x % 2 ? height : 1)
        put(x, x % 2 ? 1 : height)
    }
    put(x - 1, 0)
    put(0, 0)
    end_polygon()
}

function star(    count, k) {
    format = "%.6f"
    count = int(1000 * scale)
    begin("POLYGON((")
    for (k = 0; k < count; k++) put_polar(uniform(300, 1000), tau * k / count)
    end_polygon()
}

function rows(    k) {
    for (k = 0; k < int(200 * scale); k++) line(0, 5 * k, 1000, 5 * k + 300)
}

# Points that get ever denser towards a small empty disc.
function graded(    k, radius) {
    polygon("-1 -1 1 -1 1 1 -1 1")
    begin("MULTIPOINT(")
    for (k = 0; k < int(5000 * scale); k++) {
        radius = 10 ^ uniform(-4, 0)
        put_polar(radius, uniform(0, tau))
    }
    print ")"
}

# A sheared grid, with its hull as the polygon.
function sheared(    side, i, j) {
    format = "%.2f"
    side = int(70 * sqrt(scale))
    polygon(sprintf("0 0 %d 0 %.2f %.2f %.2f %.2f", side, 1.37 * side, 0.9 * side, 0.37 * side, 0.9 * side))
    begin("MULTIPOINT(")
    for (i = 0; i <= side; i++)
        for (j = 0; j <= side; j++) put(i + 0.37 * j, 0.9 * j)
    print ")"
}

# The remaining shapes have long segments, whose boxes nearly all overlap.
function spiral(    k) {
    begin("LINESTRING(")
    for (k = 1; k <= int(500 * scale); k++) put_polar(k, tau * k / 4 + 0.7)
    print ")"
}

function fan(    count, k) {
    count = int(500 * scale)
    for (k = 0; k < count; k++) line(0, 0, 1000 * cos(3 * k / count), 1000 * sin(3 * k / count))
}

# Thin parallelograms, side by side.
function strips(    count, k) {
    count = int(125 * scale)
    for (k = 0; k < 2 * count; k += 2)
        polygon(0 " " k " " 2 * count " " k + 2 * count " " 2 * count " " k + 2 * count + 1 " " 0 " " k + 1)
}

BEGIN {
    tau = 8 * atan2(1, 1)
    seed = 20250623
    format = "%.17g"
    if (scale <= 0) shape = ""
    if (shape == "circle") circle()
    else if (shape == "washer") washer()
    else if (shape == "rectangle") { format = "%.3f"; polygon("0 0 1000 0 1000 600 0 600", 10 / scale) }
    else if (shape == "parcel") polygon("0 0 1000 130 1100 800 200 950", 10 / scale)
    else if (shape == "pixels") pixels()
    else if (shape == "coast") coast()
    else if (shape == "comb") comb(100)
    else if (shape == "star") star()
    else if (shape == "rows") rows()
    else if (shape == "graded") graded()
    else if (shape == "sheared") sheared()
    else if (shape == "spiral") spiral()
    else if (shape == "fan") fan()
    else if (shape == "strips") strips()
    else if (shape == "turned-comb") { turn = 0.7; format = "%.6f"; comb(500 * scale) }
    else {
        print "shapes.awk: give a shape that this file names, and a positive scale" | "cat >&2"
        exit 2
    }
}
