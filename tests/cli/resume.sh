#!/bin/sh
# --start goes on from a certificate's bound, but only as far as that holds for the input.
. "$ROOT/tests/support/check.sh"

# A solver that ends the run at its given call, and so cuts it at the same place on any machine.
cat >stopper <<'END'
#!/bin/sh
echo >>calls
[ "$(wc -l <calls)" -ne "$1" ] || { kill -TERM "$PPID" && sleep 1000; }
exec cadical -q
END
chmod +x stopper

echo "ten pieces"
cp "$FIXTURES/gaps/contours-120.xy" points
mdt-loop points >unbroken
mdt-delaunay points | mdt-dilation | sed 's/^end$/lower 1\nend/' >saved
stopped=0
rises=0
for piece in 1 2 3 4 5 6 7 8 9 10; do
    : >calls
    mdt-loop --certify --no-presolve --solver "./stopper $((3 * piece))" --start saved points >new 2>err ||
        equal $? 143 'the exit code'
    lacks err ^mdt
    mdt-compare new -le saved || fail "piece $piece has a worse dilation"
    mdt-compare "$(record lower new)" -ge "$(record lower saved)" || fail "piece $piece has a worse bound"
    exits 0 mdt-verify --points points --require-lower "$(record lower new)" new
    [ "$(record status new)" = optimal ] || stopped=$((stopped + 1))
    [ "$(record lower new)" = "$(record lower saved)" ] || rises=$((rises + 1))
    mv new saved
done
[ "$stopped" -ge 5 ] || fail "only $stopped pieces were stopped"
[ "$rises" -ge 1 ] || fail 'the lower bound never rose'
mdt-loop --certify --start saved points >result
mdt-compare result -eq unbroken
exits 0 mdt-verify --require-optimal result

echo "a proved result needs no trial"
exits 0 mdt-loop --stats --solver false --start result points
has err '^total .* 0 trials'
same out result

# resumed SAVED INPUT OPTION...: a run that has no time for a trial.
resumed() {
    from=$1
    shift
    exits 0 mdt-loop --time-limit 0 --start "$from" "$@"
}

echo "every kind of certificate"
mdt-gen uniform 100 >scattered
mdt-gen ngon 20 >round
for set in scattered points round; do
    mdt-loop --certify --gap 0.05 "$set" | mdt-loop --certify --time-limit 0 --start - >saved
    lacks saved '^lower 1\.0*$'
    for input in "$set" saved; do
        resumed saved "$input"
        lacks err .
        same out saved
    done
    mdt-loop --time-limit 0 --start saved </dev/null | same - saved

    grep -v '^certificate' saved >bare
    resumed bare "$set" --search incremental
    has err 'bare: .*no certificate.*--certify'
    has out '^lower 1\.0*$'
    sed 's/^\(certificate optimum at-least\) .*/\1 1.49/' saved >forged
    sed '/^certificate optimum/d' saved >broken
    sed 's/^end$/part 1 2\nend/' saved >part
    for bad in forged broken part; do
        resumed "$bad" "$set" --search incremental
        has err "$bad: ignoring its certificate"
        has out '^lower 1\.0*$'
        lacks out '^certificate'
    done
done

echo "a fault leaves the saved bound"
mdt-loop --certify --gap 0.05 points >saved
exits 4 mdt-loop --start saved --solver false points
equal "$(record lower out)" "$(record lower saved)"
mv out failed
exits 0 mdt-verify --require-lower "$(record lower saved)" failed

echo "other constraints"
printf '%s %s\n' 0 0 1 0 1 1 0 1 >square
mdt-loop --certify square >saved
record edge saved | grep -Ex '1 3|2 4' >diagonal
mdt-convert --constraints diagonal --numbering 1 square >divided
exits 0 mdt-loop --certify --start saved divided
has err 'ignoring its certificate.*does not count'
has out '^lower 1\.0*$'

echo "a regular polygon's bound is not that of its printed points"
mdt-ngon 12 --certify >true
sed 's/^point 1 .*/point 1 0.99 0/' true >moved
resumed true true --search incremental
has out '^lower 1\.38366'
resumed moved moved --search incremental
lacks err ignoring
mdt-compare "$(record lower out)" -gt 1.2
mdt-compare "$(record lower out)" -lt 1.3
