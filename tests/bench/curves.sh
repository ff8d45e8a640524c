#!/usr/bin/env bash
# Prints the tables of curves.md: curves.sh [TABLE]..., with the tools on PATH.
# SHAPES names the shapes of shapes.awk to run, and LIMIT the seconds after which a run counts as unfinished.
set -euo pipefail
export LC_ALL=C

# shellcheck source=tests/bench/timing.sh
. "$(dirname "$0")/timing.sh"
limit=${LIMIT:-30}
read -ra shapes <<<"${SHAPES:-circle washer rectangle parcel pixels coast comb star rows graded sheared \
spiral fan strips turned-comb}"

# measure OUTPUT COMMAND: the seconds of a shell command, or "-" if it reaches the limit.
measure() {
    local time
    if time=$(seconds "$1" timeout "$limit" bash -o pipefail -c "$2"); then
        echo "$time"
    else
        [ $? = 124 ] && echo -
    fi
}

# pass FILE [OPTION]: the seconds from the file to its dilation, in $work/graph. Each of the two
# stages leaves its peak size.
pass() {
    local peak="/usr/bin/time -f %M -o '$work'/peak"
    measure "$work/graph" "$peak-1 mdt-delaunay --quiet ${2-} '$1' | $peak-2 mdt-dilation"
}

# A figure that misses its target has a star.
dilation() {
    local shape option count uniform small large size
    echo '| Shape | Points | Uniform, s | Scale 10, s | Scale 100, s | Allowed by uniform, s | Allowed by scale 10, s | MiB |'
    echo '|---|--:|--:|--:|--:|--:|--:|--:|'
    for shape in "${shapes[@]}"; do
        make_shape "$shape" 10
        make_shape "$shape" 100
        count=$(mdt-fold --quiet "$work/100.wkt" | grep -c '^point ')
        mdt-gen uniform "$count" >"$work/uniform"
        uniform=$(pass "$work/uniform")
        for option in '' --constrained; do
            small=$(pass "$work/10.wkt" "$option")
            large=$(pass "$work/100.wkt" "$option")
            size=$(cat "$work"/peak-[12] | awk '{ sum += $1 } END { printf "%d", sum / 1024 }')
            echo "$count $uniform $small $large $size" | awk -v name="$shape${option:+, constrained}" '
                function allowed(most) { return sprintf("%.2f%s", most, $4 == "-" || $4 > most ? " *" : "") }
                {
                    printf "| %s | %d | %s | %s | %s | %s | %s | %s |\n", name, $1, $2, $3, $4, allowed(10 * $2 + 1),
                        ($3 == "-" ? "-" : allowed(15 * $3 + 0.5)), ($4 == "-" ? "-" : $5 ($5 > 2048 ? " *" : ""))
                }'
        done
    done
}

# The columns of a table of small runs: three tools on one shape, with one option.
others() {
    local verify=-
    [ "$(runs=1 pass "$work/10.wkt" "$1")" = - ] || verify=$(measure "$work/out" "mdt-verify '$work/graph'")
    printf ' %s | %s | %s |' "$(measure "$work/out" "mdt-delaunay --quiet $1 '$work/100.wkt'")" "$verify" \
        "$(runs=1 measure "$work/out" "mdt-estimate --quiet $1 '$work/100.wkt'")"
}

tools() {
    local shape
    echo '| Shape | Delaunay | Verify | Estimate | Delaunay, constrained | Verify, constrained | Estimate, constrained |'
    echo '|---|--:|--:|--:|--:|--:|--:|'
    for shape in "${shapes[@]}"; do
        make_shape "$shape" 10
        make_shape "$shape" 100
        echo "| $shape |$(others '')$(others --constrained)"
    done
}

# Kruskal's algorithm, on the edges of the Delaunay triangulation.
tree() {
    mdt-gen uniform 100000 | mdt-delaunay >"$work/delaunay"
    {
        grep -Ev '^(edge |end)' "$work/delaunay"
        awk '$1 == "point" { x[$2] = $3; y[$2] = $4 }
            $1 == "edge" { printf "%.0f %d %d\n", (x[$2] - x[$3]) ^ 2 + (y[$2] - y[$3]) ^ 2, $2, $3 }' "$work/delaunay" |
            sort -n | awk '
                function root(p) {
                    for (; p in above; p = above[p])
                        if (above[p] in above) above[p] = above[above[p]]
                    return p
                }
                { a = root($2); b = root($3) }
                a != b { above[a] = b; print "edge", $2, $3 }
                END { print "end" }'
    } >"$work/tree"
    echo "the minimum spanning tree of 100,000 uniform points: $(measure "$work/out" "mdt-dilation '$work/tree'") s"
}

[ $# -gt 0 ] || set -- dilation tools tree
for table; do
    case $table in
    dilation) dilation ;;
    tools) tools ;;
    tree) tree ;;
    *) echo "curves.sh: no such table: $table" >&2 && exit 2 ;;
    esac
    echo
done
