#!/bin/sh
# Faults are met as well with cuts, in a domain, and by the tools outside the ring.
. "$ROOT/tests/support/loop.sh"

printf '#!/bin/sh\ncat >/dev/null\necho s UNSATISFIABLE\nexit 20\n' >says-no
printf '#!/bin/sh\ncat >/dev/null\necho s SATISFIABLE\necho v 0\nexit 10\n' >says-yes
printf '#!/bin/sh\ntouch ../waiting\nsleep 1000\n' >hangs
chmod +x says-no says-yes hangs

mdt-gen uniform 40 --seed 3 >scattered
mdt-convert --to csv-points scattered | sed -n '2,3p' | cut -d , -f 1 | paste -sd ' ' >line
mdt-convert --constraints line --numbering 1 scattered >constrained
has constrained '^constraint'

# What is printed after a fault is a true result that claims no optimum.
is_sound() {
    equal "$(record status out)" stopped status
    mdt-verify out >report
}

for search in 'scattered --cuts' 'constrained --cuts' 'constrained --no-cuts'; do
    echo "search: $search"
    cp "${search% *}" points
    option=${search#* }
    loop_exits 4 "$option" --certify --solver ../says-no
    lacks out '^certificate'
    is_sound
    loop_exits 4 "$option" --solver ../says-yes
    one_message 'solver|progress'
    is_sound
    for stage in separate cnf; do
        loop_exits 4 "$option" --stage "$stage=kill -KILL \$\$"
        one_message "$stage"
        is_sound
    done
    rm -f waiting
    loop "$option" --solver ../hangs >out 2>err &
    pid=$!
    eventually test -e waiting
    kill -TERM "$pid"
    ends_with 143
    is_sound
    exits 5 sh -c "mdt-loop $option points >/dev/full"
done

mdt-loop --quiet scattered >result
set -- 'certify result' 'verify result' 'ngon 9 --certify' 'climb 8 --steps 5' 'draw result' \
    'convert --to geojson result'
! command -v mdt-project >/dev/null || set -- "$@" "project '$FIXTURES/maps/arctic.csv'"
for command; do
    for sink in '>/dev/full' '>&-'; do
        exits 5 sh -c "mdt-$command $sink"
        has err "^mdt-${command%% *}: .*standard output"
    done
done

# mdt-certify names a search that fails, and takes it along when it is ended.
mdt-gen lines 200 | mdt-loop --quiet >result
exits 4 env MDT_SOLVER=false mdt-certify result
has err '^mdt-certify: .*the SAT solver "false"'
lacks out '^end'
rm -f waiting
MDT_SOLVER=../hangs env --default-signal -C room mdt-certify ../result >out 2>err &
pid=$!
eventually test -e waiting
kill -TERM "$pid"
ends_with 143
