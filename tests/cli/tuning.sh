#!/bin/sh
# Tuning values reach the stages, and at either end of its range none changes the optimum.
. "$ROOT/tests/support/check.sh"

mdt-gen lines 40 >points
mdt-loop points >usual
exits 0 mdt-loop --tune hub_radius=0 --tune polygons=0 --tune many_rounds=0 --trace trace points
has trace/5-separate.in '^set tune hub_radius=0$'
mdt-separate trace/5-separate.in | same - trace/5-separate.out
grep -v '^set tune' trace/5-separate.in | mdt-separate >untuned 2>&1 || :
! cmp -s untuned trace/5-separate.out || fail 'the stage ignores the value'

for mistake in nothing=1 hub_radius hub_radius= hub_radius=-1 hub_radius=nan hub_radius=1x =; do
    exits 2 mdt-loop --tune "$mistake" points
    has err "\"$mistake\""
    printf 'mdt 1\nset tune %s\npoint 1 0 0\nend\n' "$mistake" >stream
    exits 3 mdt-fold stream
    has err "stream:2: .*\"$mistake\""
done

exits 0 mdt-loop --tune list
# A value that nothing reads would pass the runs below.
find "$ROOT/lib" -name '*.[ch]' -exec cat {} + >sources
for name in $(awk 'NR > 1 { print $1 }' out | xargs); do
    grep -Eq "tuning(\.|->)$name([^a-z_]|\$)" sources || fail "nothing reads $name"
done
awk -F '\t' 'NR > 1 { print $1 "=" $3; print $1 "=" $4 } NR > 1 && ($2 < $3 || $2 > $4) { exit 1 }' out >ends
has ends '^hub_radius=0$'
sanitized && sed -n '1~7p' ends >few && mv few ends
while read -r end; do
    exits 0 mdt-loop --certify --tune "$end" points
    equal "$(record dilation out) $(record status out)" "$(record dilation usual) optimal" "$end"
done <ends
