#!/usr/bin/env bash
# peak.sh OUTPUT COMMAND...: prints the sum of the peak resident sizes of a command and its
# children, in MiB. After the first seconds it looks less often, so as to leave the cores to the command.
set -euo pipefail

"${@:2}" >"$1" &
parent=$!
while read -ra children <"/proc/$parent/task/$parent/children" || [ -e "/proc/$parent/fd/1" ]; do
    for pid in "$parent" "${children[@]}"; do
        cat "/proc/$pid/status" || true
    done | awk '$1 == "VmHWM:" { sum += $2 } END { print sum + 0 }'
    if ((SECONDS < 5)); then sleep 0.02; else sleep 0.2; fi
done 2>/dev/null | sort -n | tail -n 1 | awk '{ printf "%d", $1 / 1024 }'
wait "$parent"
