#!/bin/sh
# When the system refuses, the exit code is 5. Odd file names and locales change nothing.
. "$ROOT/tests/support/loop.sh"

loop_exits 0 --quiet
mv out expected
mdt-delaunay points | mdt-dilation | mdt-enum | mdt-thresholds >stream
mdt-cnf --model full stream >formula

for tool in delaunay dilation enum thresholds separate cnf fold solve loop; do
    echo "tool: $tool"
    case $tool in
    solve) input=formula ;;
    loop) input=points ;;
    *) input=stream ;;
    esac
    for sink in '>/dev/full' '>&-'; do
        exits 5 sh -c "mdt-$tool $input $sink"
        has err "^mdt-$tool: .*standard output"
    done
    exits 5 sh -c "ulimit -f 1 && mdt-$tool $input >limited"
    exits 3 "mdt-$tool" no-such-file
    has err 'no-such-file'
    exits 3 "mdt-$tool" room
    exits 3 "mdt-$tool" </dev/null
    exits 2 "mdt-$tool" --no-such-option
    exits 0 "mdt-$tool" --help
    exits 0 "mdt-$tool" --version
    [ "$tool" != solve ] || continue
    for change in '/^end$/d' 's/^mdt 1/mdt 4/' '/^end$/i edge 1 99999'; do
        sed "$change" stream >bad
        exits 3 "mdt-$tool" bad
        has err "^mdt-$tool: bad:[0-9]+: "
        lacks out '^(end|p cnf .*)$'
    done
done

echo "a reader that leaves"
(loop --quiet) | true
nothing_left

echo "trace folders"
: >plain-file
loop_exits 5 --quiet --trace ../plain-file/trace
one_message plain-file
code=0
(ulimit -f 1 && loop --quiet --trace ../trace) 2>err || code=$?
equal "$code" 5 "exit code when the trace cannot be written"
has err trace
nothing_left

if ! sanitized; then
    mdt-gen uniform 30000 >large
    mdt-loop --quiet large >large-result
    for kilobytes in 7000 8500 10000 12000 15000 20000 30000; do
        echo "memory: $kilobytes"
        code=0
        (cd room && prlimit --as=$((kilobytes * 1024)) mdt-loop --quiet ../large) >out 2>err || code=$?
        nothing_left
        case $code in
        0) equal "$(record dilation out)" "$(record dilation large-result)" ;;
        4 | 5) has err 'memory|solver' && lacks out '^status optimal' ;;
        *) fail "exit $code: $(cat err)" ;;
        esac
        [ "$kilobytes" != 7000 ] || equal "$code" 5 "exit code with little memory"
    done

    echo "memory: the loop's own"
    code=0
    (cd room && prlimit --as=100000000 mdt-loop --stage 'enum=yes candidate 1 2' ../points) \
        >out 2>err || code=$?
    equal "$code" 5 "exit code when the loop runs out of memory"
    one_message memory
    stopped_well
    nothing_left
fi

echo "file names"
for name in 'two words' "it's" '"quoted"' '-dash' "\$(touch touched); *"; do
    cp -- points "$name"
    mkdir -- "$name.tmp"
    exits 0 env TMPDIR="$PWD/$name.tmp" mdt-loop --solver minisat --trace "$name.trace" -- "$name"
    equal "$(record dilation out)" "$(record dilation expected)"
    rmdir -- "$name.tmp"
    rm -r -- "$name.trace"
    [ ! -e touched ] || fail "a file name was run as a command"
done

echo "a locale with decimal commas"
localedef -i de_DE -f ISO-8859-1 ./commas
in_commas() {
    env LOCPATH="$PWD" LC_ALL=commas "$@"
}
equal "$(in_commas locale decimal_point)" ,
exits 0 in_commas mdt-loop --time-limit 500.5 points
same out expected
equal "$(in_commas mdt-enum --bound 1.35 points | in_commas mdt-thresholds | cksum)" \
    "$(mdt-enum --bound 1.35 points | mdt-thresholds | cksum)"
