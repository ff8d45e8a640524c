#!/bin/sh
# mdt-ngon: the published table, the claims of its stream, decisions, and bad command lines.
. "$ROOT/tests/support/check.sh"

grep '^[0-9]' "$ROOT/tests/bench/ngons-published.tsv" >published
equal "$(wc -l <published)" 97 rows
while read -r n truncated _; do
    mdt-ngon "$n" >result
    has result "^enclosure ${truncated}[0-9]{9} ${truncated}[0-9]{9}\$"
    record enclosure result | awk '{ exit !($1 < $2 && $2 - $1 < 3e-14) }' || fail "width, n = $n"
done <published

# The result is about the points of mdt-gen, and claims nothing for them that is not proved.
for n in 3 4 6 23 84 150; do
    exits 0 mdt-ngon "$n"
    mv out "$n.mdt"
    mdt-gen ngon "$n" >points
    exits 0 mdt-verify --points points "$n.mdt"
    lacks "$n.mdt" '^status'
    awk '{ first[$1] = $2 } END { gap = first["dilation"] - first["lower"]
        exit !(gap >= 0 && gap < 1e-12) }' "$n.mdt" || fail "lower, n = $n"
    for threads in 1 5; do
        exits 0 mdt-ngon --threads "$threads" "$n"
        same out "$n.mdt"
    done
done
has 3.mdt '^enclosure 1.00000000000000 1.00000000000001$'
has 4.mdt '^enclosure 1.41421356237309 1.41421356237310$' # the root of 2
has 6.mdt '^enclosure 1.36602540378443 1.36602540378444$' # (1 + the root of 3) / 2
has 84.mdt '^enclosure 1.44116645381664 1.44116645381665$'
has 150.mdt '^enclosure 1.44068745180959 1.44068745180960$'

exits 1 mdt-ngon 84 --below 1.44116645381
has err 'no triangulation of the regular 84-gon is below 1.44116645381'
has out '^enclosure 1.44116645381000 1.57080000000000$'
lacks out '^(edge|dilation)'
exits 0 mdt-ngon 84 --below 1.44116645382
has out '^enclosure 1.00000000000000 1.44116645381'
mdt-verify out >/dev/null
exits 1 mdt-ngon 3 --below 1
exits 1 mdt-ngon 40 --below 1.1
exits 0 mdt-ngon 40 --below 1e30
exits 1 mdt-ngon 4 --below 1.414213562373094999999999999
exits 0 mdt-ngon 4 --below 1.4142135623730951
exits 2 mdt-ngon 4 --below 1.41421356237309504880168872420969807857
has err 'too near to tell'
lacks out .

# The 119-gon beats the 84-gon, by two programs that share no code. The second can also fail.
exits 1 mdt-ngon 119 --below 1.4412
exits 0 ngon-recheck 119 1.4412
exits 0 ngon-recheck 23 1.43081
exits 1 ngon-recheck 23 1.43082

for words in '' 2 10001 -5 5.5 five '5 6' '5 --below 0.5' '5 --below 1,4' '5 --below nan' \
    '5 --part 0/2' '5 --part 3/2' '5 --part 1' '5 --part 1/2/3' '5 --part /2' '--merge --part 1/2'; do
    # shellcheck disable=SC2086 # several words
    exits 2 mdt-ngon $words
    lacks out .
done
code=0
mdt-ngon 23 >/dev/full 2>err || code=$?
equal "$code" 5 'exit on a full disk'
