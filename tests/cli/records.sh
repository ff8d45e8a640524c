#!/bin/sh
# The format's pages and mdt-loop(1) say what the table of records says.
. "$ROOT/tests/support/check.sh"

# Pages are free in the letters that they give to points.
normalize() {
    sed -E '/^fields/{s/ [JKLRST]\b/ I/g}' | sort -u
}

"$BUILD/tests/bin/records" | normalize >table

# The backquotes are Markdown's.
# shellcheck disable=SC2016
awk -F '|' '
    function quoted(cell, items,    parts, count, i) {
        count = split(cell, parts, "`")
        for (i = 2; i < count; i += 2) items[i / 2] = parts[i]
        return (count - 1) / 2
    }
    function tag(item) { sub(/ .*/, "", item); return item }
    !/^\|/ { heading = ""; next }
    heading == "" { heading = $2; has_owners = $3 == " From "; next }
    $2 ~ /^-/ { next }
    {
        own = quoted($2, items)
        others = quoted($3, more)
        for (i = 1; i <= own; i++) {
            if (heading == " Record ") print "fields", items[i]
            if (heading == " Setting ") print "setting", (i > 1 ? tag(items[1]) " " : "") items[i]
            for (k = 1; k <= others; k++) {
                if (has_owners && tag(more[k]) ~ /^mdt-(delaunay|dilation|enum|thresholds|separate|cnf)$/)
                    print "owns", substr(tag(more[k]), 5), tag(items[i])
                if (heading == " A record ")
                    print (items[i] == "clear KIND" ? "clear" : "voids " items[i]), more[k]
            }
        }
        gsub(/[` ]/, "", $3)
        if (heading == " Setting ") print "default", tag(items[1]), $3
    }' "$ROOT/formats/stream.md" "$ROOT/formats/cuts.md" | normalize >found
grep -v '^reads' table >expected
same found expected

sed -n '/^\.Ss What each stage owns/,/^\.El/p' "$ROOT/man/mdt-loop.1" | awk '
    $1 == ".It" { stage = $3 }
    /^(Owns|Reads)/ { fact = tolower($1) }
    $1 == ".Ic" && stage { for (i = 2; i <= NF; i++) if ($i ~ /^[a-z]/) print fact, stage, $i }' |
    normalize >found
grep -E '^(owns|reads)' table >expected
same found expected
