#!/bin/sh
# Signals and limits in the middle of a search give the best result so far, which can be resumed.
. "$ROOT/tests/support/loop.sh"

cat >slow-solver <<'END'
#!/bin/sh
echo >>../calls
[ "$(wc -l <../calls)" -gt 2 ] || exec cadical -q
touch ../waiting
sleep 1000
END
chmod +x slow-solver

start_waiting() {
    rm -f calls waiting
    loop --solver ../slow-solver >out 2>err &
    pid=$!
    eventually test -e waiting
}

loop_exits 0
mv out unbroken
lacks err "$(printf '[\033\r\b]')"
loop_exits 0 --quiet
lacks err .

for signal in 2 15 1; do
    echo "signal: $signal"
    start_waiting
    kill -"$signal" "$pid"
    ends_with $((128 + signal))
    stopped_well
done

mv out stopped
loop_exits 0 --start ../stopped
equal "$(record dilation out) $(record status out)" "$(record dilation unbroken) optimal"

# What a saved result claims is not believed.
mdt-delaunay points | mdt-dilation | awk '
    $1 == "path" { print "optimum at-least", $0; print "lower 9"; print "status optimal" } 1' >liar
loop_exits 0 --start ../liar
equal "$(record dilation out)" "$(record dilation unbroken)"
sed 's/^dilation .*/dilation 1.0/; s/^path .*/path 1 2/' liar >boaster
loop_exits 0 --start ../boaster
equal "$(record dilation out)" "$(record dilation unbroken)"

echo "the loop is killed"
start_waiting
kill -KILL "$pid"
ends_with 137

echo "a stage is killed"
start_waiting
child=$(awk -v loop="$pid" '$2 == "(mdt-enum)" && $4 == loop { print $1 }' <<END
$(cat /proc/[0-9]*/stat 2>/dev/null)
END
)
kill -KILL "$child"
kill -TERM "$pid"
wait "$pid" || true
nothing_left
stopped_well

loop_exits 0 --gap 0.5
stopped_well
