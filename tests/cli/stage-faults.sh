#!/bin/sh
# A stage that fails is named, nothing hangs, and the best triangulation so far is printed.
. "$ROOT/tests/support/loop.sh"

cat >mock <<'END'
#!/bin/sh
# mock FAULT STAGE [CALLS]: a stage that has the fault after so many good calls.
calls=$(dirname "$0")/calls
echo >>"$calls"
[ "$(wc -l <"$calls")" -gt "${3:-0}" ] || exec "mdt-$2"
case $1 in
dies) kill -KILL $$ ;;
fails) "mdt-$2" && exit 1 ;;
silent) cat >/dev/null ;;
deaf) exec <&- && echo 'mdt 1' ;;
closes) exec >&- && cat >/dev/null ;;
cut-short) "mdt-$2" | sed '$d' ;;
rubbish) echo '<html>' ;;
newer) "mdt-$2" | sed 's/mdt 1$/mdt 4/' ;;
unknown-point) "mdt-$2" | sed '$d' && printf '%s 1 99999\n' edge violation candidate threshold clause && echo end ;;
idle) cat ;;
hang) sleep 1000 ;;
without-*) "mdt-$2" | grep -v "^${1#without-} " ;;
esac
END
chmod +x mock

loop_exits 0 --quiet
optimum=$(record dilation out)

for stage in delaunay dilation enum thresholds separate cnf; do
    : >calls
    loop_exits 0 --quiet --stage "$stage=../mock none $stage 1000"
    equal "$(record dilation out) $(record status out)" "$optimum optimal" "$stage"
    faults='dies rubbish unknown-point'
    # The others are noticed before the answer is read as records or as a formula.
    case $stage in dilation | cnf) faults="$faults fails silent deaf closes cut-short" ;; esac
    for fault in $faults; do
        echo "fault: $stage $fault"
        : >calls
        loop_exits 4 --quiet --stage "$stage=../mock $fault $stage 1"
        one_message "$stage"
        stopped_well
    done
done

# Before there is a triangulation, there is nothing to print.
for fault in dies newer; do
    loop_exits 4 --quiet --stage "delaunay=../mock $fault delaunay"
    one_message delaunay
    lacks out .
done
loop_exits 4 --quiet --stage enum=no-such-stage
one_message no-such-stage

# A stage that does not do its job must not pass for a proof, nor keep the loop going for ever.
for fault in 'idle delaunay' 'idle dilation' 'idle enum' 'idle separate' 'idle cnf' \
    'without-path dilation' 'without-clause separate' 'without-enumerated enum'; do
    echo "fault: $fault"
    loop_exits 4 --quiet --stage "${fault#* }=../mock $fault"
    lacks out '^status optimal'
    one_message 'delaunay|dilation|enum|separate|cnf'
done

# Answers of the right form that are false: the graph has both diagonals as well, and
# the path is not a worst one. Either would show dilation 1, which needs no proof.
printf '%s %s\n' 0 0 1 0 1 1 0 1 >square
printf '%s\n' 'path 1 2' end >flatters
printf '%s\n' 'edge 1 2' 'edge 1 3' 'edge 1 4' 'edge 2 3' 'edge 2 4' 'edge 3 4' end >crosses
exits 4 mdt-loop --certify --stage 'dilation=cat flatters' square
one_message 'dilation stage .*a worse pair'
equal "$(record status out)" stopped
lacks out '^(dilation|path|certificate)'
exits 4 mdt-loop --stage 'delaunay=cat crosses' square
one_message 'delaunay stage .*crosses'
lacks out .

loop_exits 0 --quiet --stage 'separate=../mock hang separate' --time-limit 3
stopped_well
