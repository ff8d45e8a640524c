#!/usr/bin/env bash
# Usage: ngons-run.sh DIR SECONDS QUESTION...
# A question is N (the optimum) or N:R (is there a triangulation below R?). Each gets one thread
# and at most SECONDS of CPU time, and each triangulation goes through mdt-verify. Results stay in
# DIR, so a second run does only what is left. Prints a row for each question that has an answer:
# n, R or -, the enclosure, and the CPU seconds of mdt-ngon. The tools must be on PATH.
set -euo pipefail
export LC_ALL=C

ask() {
    local stem=$1/$3 n=${3%:*} below=- options=() code=0 TIMEFORMAT='%U %S'
    [[ ! -e $stem.row ]] || return 0
    [[ $3 != *:* ]] || { below=${3#*:} && options=(--below "$below"); }
    { time (ulimit -c 0 -t "$2" && mdt-ngon "$n" --threads 1 "${options[@]}" >"$stem.mdt"); } \
        2>"$stem.log" || code=$?
    local seconds
    seconds=$(awk 'END { printf "%.3f", $1 + $2 }' "$stem.log")
    printf '%s\t%s\t%s\n' "$3" "$code" "$seconds" >>"$1/spent.tsv"
    if ((code > 1)); then
        echo "$3: no answer (exit $code after $seconds s)" >&2
        return 0
    fi
    ((code == 1)) || mdt-verify --threads 1 "$stem.mdt" >/dev/null || return
    awk -v OFS='\t' -v n="$n" -v below="$below" -v seconds="$seconds" \
        '$1 == "enclosure" { print n, below, $2, $3, seconds }' "$stem.mdt" >"$stem.new"
    mv "$stem.new" "$stem.row"
}

(($# >= 3)) || { sed -n '2,6s/^# //p' "$0" >&2 && exit 2; }
mkdir -p -- "$1"
dir=$(cd -- "$1" && pwd) limit=$2
shift 2
export -f ask
printf '%s\n' "$@" | PARALLEL_SHELL=bash parallel ask ::: "$dir" ::: "$limit" :::: -
for question; do
    [[ ! -e $dir/$question.row ]] || cat "$dir/$question.row"
done
