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

# This stage never answers in time, so only the two crossing pairs can give a bound.
exits 0 mdt-loop --time-limit 0.5 --certify --stage 'separate=sleep 600' points
mv out stopped
mdt-compare "$(record lower stopped)" -le optimal || fail 'the lower bound is false'
exits 0 mdt-verify --require-lower 1.3 stopped
