#!/bin/sh
# A solver that fails is named, never believed, and costs only the rest of the search.
. "$ROOT/tests/support/loop.sh"

cat >mock <<'MOCK'
#!/bin/sh
# mock FAULT [CALLS]: a solver that has the fault after so many good calls.
calls=$(dirname "$0")/calls
echo >>"$calls"
[ "$(wc -l <"$calls")" -gt "${2:-0}" ] || exec cadical -q
[ "$1" = deaf ] && exit 0
formula=$(cat)
answer=$(printf '%s\n' "$formula" | cadical -q)
code=$?
case $1 in
crash) kill -KILL $$ ;;
silent) exit 0 ;;
silent-no) exit 20 ;;
silent-yes) exit 10 ;;
unknown) echo 's UNKNOWN' && exit 0 ;;
indeterminate) echo 's INDETERMINATE' && exit 15 ;;
no-but-0) echo 's UNSATISFIABLE' && exit 0 ;;
no-but-10) echo 's UNSATISFIABLE' && exit 10 ;;
no-then-crash) echo 's UNSATISFIABLE' && kill -KILL $$ ;;
no-in-comment) echo 'c s UNSATISFIABLE' && exit 20 ;;
both) printf 's SATISFIABLE\ns UNSATISFIABLE\n' && exit 20 ;;
no-model) echo 's SATISFIABLE' && exit 10 ;;
unknown-variable) printf 's SATISFIABLE\nv 999999999 0\n' && exit 10 ;;
rubbish) head -c 5000 "$(command -v cadical)" && exit 20 ;;
endless) yes 'v 1' ;;
hang) sleep 1000 ;;
esac
[ $code = 10 ] || { echo "$answer" && exit $code; }
case $1 in
yes-but-20) echo "$answer" && exit 20 ;;
cut-short) echo "$answer" | sed '$s/ 0$//' ;;
wrong-model)
    echo 's SATISFIABLE'
    printf '%s\n' "$formula" | awk '
        $1 == "p" { count = $3 }
        $1 != "c" && $1 != "p" { for (i = 1; i < NF; i++) against[$i < 0 ? -$i : $i] = -$i; exit }
        END { for (v = 1; v <= count; v++) print "v", v in against ? against[v] : v; print "v 0" }'
    ;;
esac
exit 10
MOCK
chmod +x mock

loop_exits 0 --quiet --solver '../mock none 1000'
equal "$(record status out)" optimal
[ "$(wc -l <calls)" -gt 2 ] || fail "the points are too easy to show a fault"
mdt-delaunay points | mdt-dilation | mdt-enum | mdt-thresholds | mdt-cnf --model full >formula

for fault in deaf crash silent silent-no silent-yes unknown indeterminate no-but-0 no-but-10 \
    no-then-crash no-in-comment both no-model unknown-variable rubbish endless yes-but-20 \
    cut-short wrong-model 'crash 2'; do
    echo "fault: $fault"
    : >calls
    loop_exits 4 --quiet --solver "../mock $fault"
    one_message mock
    stopped_well
    exits 4 mdt-solve --solver "./mock $fault" formula
    has err '^mdt-solve: .*mock'
    lacks out '^end$'
done

loop_exits 4 --quiet --solver no-such-solver
one_message no-such-solver
lacks out '^status optimal'
MDT_SOLVER=no-such-solver exits 4 mdt-solve formula
has err no-such-solver
MDT_SOLVER=no-such-solver exits 0 mdt-solve --solver 'cadical -q' formula

loop_exits 0 --quiet --solver '../mock hang' --time-limit 3
stopped_well

# Saved answers are held to the same rules.
exits 10 cadical formula
mv out answer
exits 0 mdt-solve --answer answer formula
sed '/^v/s/ 0$//' answer >cut-short
for bad in cut-short /dev/null; do
    if mdt-solve --answer "$bad" formula >out 2>err; then code=0; else code=$?; fi
    [ "$code" = 3 ] || [ "$code" = 4 ] || fail "exit $code for the answer $bad"
    has err "$bad"
done
