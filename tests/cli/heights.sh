#!/bin/sh
# Heights travel from a file through every tool, and change nothing else.
. "$ROOT/tests/support/check.sh"

# heights ARGUMENT...: the heights that mdt-fold reads, on one line. Its notes are in ./err.
heights() {
    exits 0 mdt-fold "$@"
    record height out | paste -sd, -
}

printf '%s\n' x,y,z 2,9,1.50 1,4,-2e1 1,7,+3 7,7,.5 6,3,0 >five.csv
all='1 1.50,2 -2e1,3 3,4 0.5,5 0'
equal "$(heights five.csv)" "$all"
same err /dev/null
mdt-loop --certify five.csv >best.mdt
cut -d, -f1,2 five.csv | mdt-loop --certify >flat.mdt
grep -v '^height' best.mdt | same - flat.mdt
exits 0 mdt-verify --require-optimal --points five.csv best.mdt
for command in 'cat best.mdt' 'mdt-loop best.mdt' 'mdt-loop --start best.mdt' 'mdt-certify best.mdt' \
    'mdt-loop --start flat.mdt five.csv' 'mdt-delaunay five.csv | mdt-dilation | mdt-enum | mdt-thresholds' \
    'mdt-loop --stage dilation=mdt-dilation five.csv' 'mdt-convert five.csv' 'cat best.mdt best.mdt'; do
    sh -c "$command" >passed </dev/null 2>err || fail "$command: $(cat err)"
    equal "$(heights passed)" "$all" "$command"
done

# A tool that does not know the record passes it on, and may put it before the points.
printf '%s\n' 'mdt 1' 'height 2 7.' 'point 1 0 0' 'point 2 1 0' 'height 1 4' end 'height 1 5' end >early
equal "$(heights early)" '2 7,1 5'
printf '%s\n' 'mdt 1' 'point 1 0 0' 'height 1 tall' end >bad
exits 3 mdt-fold bad
has err 'bad:3: the height is not a number: "tall"'
exits 0 mdt-fold --height z best.mdt
has err 'warning: --height changes nothing in a stream'

# Columns.
printf '%s\n' 'Height;x;y;Elevation (m);depth' '1;0;0;2,5;3' '4;1;0;1.234,5;6' >named.csv
equal "$(heights named.csv)" '1 2.5,2 1234.5'
has err 'heights are taken from column 4, "Elevation \(m\)"; --height chooses'
equal "$(heights --height DEPTH named.csv)" '1 3,2 6'
equal "$(heights --height 1 named.csv)" '1 1,2 4'
exits 3 mdt-fold --height altitude named.csv
has err 'named.csv:1: --height: there is no column "altitude"'
equal "$(heights --columns x,z five.csv)" ''
printf '%s\n' '0.5 0 7' '1 0.5 8' >bare.xyz
equal "$(heights --height 3 bare.xyz)" '1 7,2 8'

# No height refuses a file, nor changes how its coordinates are read.
printf '%s\n' x,y,z 0,0,1 1,0, 2,1,n/a 3,5,nan 4,1,1e999 '5,0,"1,5"' 6.5,1,2 >gaps.csv
equal "$(heights gaps.csv)" '1 1,7 2'
has err 'no height for 5 of 7 points, first for point 2; line 4 has "n/a": not a number'
has out '^point 7 6.5 1$'

# A repeated point lends its height, and one that differs is not lost in silence.
printf '%s\n' x,y,z 0,0, 1,0,2 0,0,3 1,0,2.0 >repeats.csv
equal "$(heights repeats.csv)" '1 3,2 2'
lacks err warning
echo 1,0,9 >>repeats.csv
equal "$(heights repeats.csv)" '1 3,2 2'
has err '1 repeated point has another height.*point 2 keeps 2, and its repeat, point 5, has 9'
