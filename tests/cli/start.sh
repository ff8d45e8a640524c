#!/bin/sh
# Without a file, --start takes the points from standard input if there are any, else from the result.
. "$ROOT/tests/support/check.sh"

mdt-gen uniform 8 >points
mdt-loop points >saved
for input in /dev/null points; do
    mdt-loop --start saved <"$input" >again
    equal "$(record dilation again)" "$(record dilation saved)" "the dilation with $input"
done
mdt-gen uniform 8 --seed 2 >other
exits 3 mdt-loop --start saved <other
has err 'not those of the input'
