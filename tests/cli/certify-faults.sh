#!/bin/sh
# What becomes of a result when certifying fails or is interrupted.
. "$ROOT/tests/support/loop.sh"

# The loop looks beside itself first, so these tools have a folder of their own.
mkdir tools
cp "$BUILD/bin/mdt-loop" tools
cat >tools/mdt-certify <<END
#!/bin/sh
. ../fault
exec "$BUILD/bin/mdt-certify"
END
chmod +x tools/mdt-certify
loop_exits 0 --quiet
mv out optimal
loop_exits 0 --quiet --gap 0.1
mv out stopped
has stopped '^status stopped'
PATH=$PWD/tools:$PATH

for fault in '4 kill -KILL $$' '5 exit 5' '4 exit 0'; do
    echo "${fault#* }" >fault
    loop_exits "${fault%% *}" --certify
    one_message mdt-certify
    same out optimal
    loop_exits "${fault%% *}" --certify --gap 0.1
    same out stopped
done
echo 'exit 1' >fault
loop_exits 4 --certify
has out '^lower 1\.0*$'
stopped_well

# signal_all NUMBER: as a batch system does, and the loop last.
signal_all() {
    find /proc/[0-9]*/cwd -maxdepth 0 -lname "$PWD/room" 2>/dev/null | cut -d / -f 3 |
        grep -vx "$pid" >others
    # shellcheck disable=SC2046 # a list
    kill -"$1" $(cat others) "$pid" 2>/dev/null || :
}

echo "a signal for every process, during the search"
: >fault
cat >slow-solver <<'END'
#!/bin/sh
[ ! -e ../refuted ] || { touch ../waiting && exec sleep 1000; }
cadical -q
code=$?
[ "$code" != 20 ] || touch ../refuted
exit "$code"
END
chmod +x slow-solver
loop --certify --tune edge_stride=1 --solver ../slow-solver >result 2>err &
pid=$!
eventually test -e waiting
signal_all 15
ends_with 143
lacks err .
lacks result '^lower 1\.0*$'
exits 0 mdt-verify --require-lower "$(record lower result)" result

echo "and during the check"
rm waiting
echo '[ -e ../waiting ] || { touch ../waiting && exec sleep 1000; }' >fault
loop --certify >result 2>err &
pid=$!
eventually test -e waiting
signal_all 15
ends_with 143
exits 0 mdt-verify --require-optimal result

echo "a second signal does not wait"
rm waiting
echo '[ ! -e ../waiting ] || touch ../again; touch ../waiting; exec sleep 1000' >fault
loop --certify >result 2>err &
pid=$!
eventually test -e waiting
kill -INT "$pid"
eventually test -e again
sleep 0.3
kill -INT "$pid"
ends_with 130
has err 'Ctrl-C again'
same result optimal

echo "Ctrl-C in mdt-certify is silent"
mdt-gen lines 200 | mdt-loop --quiet >result
rm waiting
MDT_SOLVER=../slow-solver env --default-signal -C room "$BUILD/bin/mdt-certify" ../result >out 2>err &
pid=$!
eventually test -e waiting
kill -INT "$pid"
ends_with 130
lacks err .
