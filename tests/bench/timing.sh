# shellcheck shell=bash
# What benchmarks share: a folder $work that is removed at the end, a clock, and shapes.
# RUNS is the number of runs. CLOCK=cpu counts processor time, for a machine that is busy.
runs=${RUNS:-3}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# seconds OUTPUT COMMAND...: the least time of several runs.
seconds() {
    local output=$1 run TIMEFORMAT='%3R %3U %3S'
    shift
    for ((run = 0; run < runs; run++)); do
        { time "$@" >"$output" 2>&3; } 3>&2 2>&1 || return
    done | awk -v clock="${CLOCK:-wall}" '
        { time = clock == "cpu" ? $2 + $3 : $1 }
        NR == 1 || time < least { least = time }
        END { printf "%.3f", least }'
}

# make_shape SHAPE SCALE: writes a shape of shapes.awk as $work/SCALE.wkt.
make_shape() {
    awk -v shape="$1" -v scale="$2" -f "$(dirname "$0")/shapes.awk" >"$work/$2.wkt"
}
