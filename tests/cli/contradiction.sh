#!/bin/sh
# A false "unsatisfiable" that a later triangulation disproves ends the search, with no status optimal.
. "$ROOT/tests/support/check.sh"

cat >lies-once <<'END'
#!/bin/sh
echo >>calls
[ "$(wc -l <calls)" -eq "$1" ] || exec cadical -q
echo 's UNSATISFIABLE'
exit 20
END
chmod +x lies-once
mdt-gen uniform 300 >points

caught=0
for call in 2 3 4; do
    rm -f calls
    mdt-loop --no-presolve --solver "./lies-once $call" points >out 2>err && continue
    equal $? 4 "the exit code"
    has err 'ruled out a triangulation that exists'
    has out '^status stopped$'
    has out '^lower 1\.0*$'
    caught=$((caught + 1))
done
[ "$caught" -gt 0 ] || fail "no lie was caught"
