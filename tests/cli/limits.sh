#!/bin/sh
# A search that a gap or a time limit stops has a lower bound that is worth printing.
. "$ROOT/tests/support/check.sh"

mdt-gen uniform 300 --seed 2 >points
mdt-loop points >optimal

# The first trial is the one whose failure closes the gap.
exits 0 mdt-loop --gap 0.2 --stats points
has err '^total .* 1 trials'
has out '^status stopped'
mdt-compare "$(record lower out)" -le optimal || fail 'the lower bound is false'
awk '{ value[$1] = $2 } END { exit !(value["dilation"] <= 1.2 * value["lower"]) }' out ||
    fail 'the gap is not closed'

# The first run of this stage uses up three quarters of the time. Only bisection asks for a bound
# below 1.2. On a busy machine the last quarter may not be enough, and then the limit is raised.
cat >slow <<'END'
#!/bin/sh
[ -e slept ] || { : >slept && sleep "$PAUSE"; }
exec mdt-separate
END
chmod +x slow
for quarter in 1 4 16; do
    rm -rf slept trace
    exits 0 env PAUSE=$((3 * quarter)).05 \
        mdt-loop --time-limit $((4 * quarter)) --trace trace --stage separate=./slow points
    mdt-compare "$(record lower out)" -le optimal || fail 'the lower bound is false'
    [ "$(record status out)" = stopped ] || break
done
has out '^status optimal'
mdt-compare out -eq optimal || fail 'not the optimum'
has trace/2-dilation.in '^bound below 1\.[01]'
