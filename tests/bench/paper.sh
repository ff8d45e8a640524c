#!/usr/bin/env bash
# Usage: paper.sh enumeration | starts | dilation | improve DATA | searches
# Repeats one of the paper's experiments, and prints its table for README.md. Times are the CPU
# seconds of a command and all its children, on one thread. DATA is the folder of published.tsv.
set -euo pipefail
export LC_ALL=C
PATH=$(dirname -- "$0")/../../${BUILD:-build}/bin:$PATH
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# timed TOOL ARGUMENT...: sets `seconds`, and leaves the output in $work/out and $work/err.
timed() {
    local TIMEFORMAT='%U %S'
    { time "$@" --threads 1 >"$work/out" 2>"$work/err"; } 2>"$work/time" ||
        { cat "$work/err" >&2 && exit 1; }
    seconds=$(awk '{ print $1 + $2 }' "$work/time")
}

# field TAG COLUMN FILE
field() {
    awk -v tag="$1" -v column="$2" '$1 == tag { print $column }' "$3"
}

heading() {
    local IFS='|'
    echo "|$*|" | sed 's/|/ | /g; s/^ //; s/ $//'
    printf '|--:%.0s' "$@"
    echo '|'
}

# means FORMAT...: a row with the mean of each column of the input.
means() {
    awk -v formats="$*" '{ for (i = 1; i <= NF; i++) sum[i] += $i }
        END {
            for (i = 1; i <= split(formats, format, " "); i++) printf "| " format[i] " ", sum[i] / NR
            print "|"
        }'
}

# each_set N SETS COMMAND: a line of N, SETS and the command's output for each of the random sets.
each_set() {
    local seed
    for ((seed = 1; seed <= $2; seed++)); do
        mdt-gen uniform "$1" --seed "$seed" >"$work/points"
        printf '%s %s ' "$1" "$2"
        "$3" "$work/points"
        echo
    done
}

enumerate_both_ways() {
    mdt-delaunay --improve "$1" | mdt-dilation >"$work/start"
    timed mdt-enum "$work/start"
    printf '%s %s ' "$(grep -c '^candidate' "$work/out")" "$seconds"
    timed mdt-enum --brute-force "$work/start"
    printf '%s %s' "$(grep -c '^candidate' "$work/out")" "$seconds"
}

enumeration() {
    heading Points Sets 'Candidates' 'Dead sectors, s' 'By brute force' 'Brute force, s'
    for size in 100:3 200:3 400:3; do
        each_set "${size%:*}" "${size#*:}" enumerate_both_ways | means %d %d %.1f %.3f %.1f %.3f
    done
}

gaps() {
    mdt-versus "$1" | awk '$1 == "delaunay" || $1 == "improved" { printf "%s %d ", $3, 100 * ($3 == 0) }'
}

starts() {
    heading Points Sets 'Delaunay gap, %' 'No gap, % of sets' 'Improved gap, %' 'No gap, % of sets'
    for size in 100:20 1000:20 10000:10; do
        each_set "${size%:*}" "${size#*:}" gaps | means %d %d %.2f %.0f %.2f %.0f
    done
}

measure_delaunay() {
    mdt-delaunay "$1" >"$work/start"
    timed mdt-dilation "$work/start"
    awk -v seconds="$seconds" 'END { printf "%s %s", seconds, 1e6 * seconds / NR }' "$1"
}

dilation() {
    heading Points Sets Seconds 'Microseconds a point'
    for size in 1000:10 5000:10 10000:10 100000:3 1000000:1; do
        each_set "${size%:*}" "${size#*:}" measure_delaunay | means %d %d %.3f %.1f
    done
}

# search FILE OPTION...: prints the seconds, and the rounds of mdt-dilation. Every search on a file
# must prove the dilation that the default search finds.
search() {
    timed mdt-loop --quiet --stats "$@"
    if ! grep -q '^status optimal' "$work/out" ||
        ! mdt-loop --quiet "$1" | mdt-compare - -eq "$work/out"; then
        echo "paper.sh: mdt-loop $*: not the optimum" >&2
        exit 1
    fi
    printf '%s %s ' "$seconds" "$(field dilation 3 "$work/err")"
}

improve() {
    local name file
    heading Instance Points 'Delaunay start, s' Rounds 'Improved start, s' Rounds
    for name in berlin52 kroA200 att532 rat783 pr1002 nrw1379 fnl4461; do
        file=$1/$(field "$name" 5 "$1/published.tsv")
        printf '| %s ' "$name"
        {
            printf '%s ' "$(field "$name" 2 "$1/published.tsv")"
            search "$file" --search binary --no-prune --no-improve
            search "$file" --search binary --no-prune --improve
        } | means %d %.2f %d %.2f %d
    done
}

search_three_ways() {
    for kind in incremental binary auto; do search "$1" --search "$kind" --no-prune; done
}

searches() {
    heading Points Sets 'IncMDT, s' Rounds 'BinMDT, s' Rounds 'Default, s' Rounds
    for size in 100:10 1000:10 10000:3; do
        each_set "${size%:*}" "${size#*:}" search_three_ways |
            means %d %d %.2f %.1f %.2f %.1f %.2f %.1f
    done
}

case ${1-}/$# in
enumeration/1 | starts/1 | dilation/1 | improve/2 | searches/1) "$@" ;;
*) sed -n '2,4s/^# //p' "$0" >&2 && exit 2 ;;
esac
