# shellcheck shell=bash
# What benchmarks share: a folder $work that is removed at the end, and a clock.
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
