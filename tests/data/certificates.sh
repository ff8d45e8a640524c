#!/bin/sh
# The public point sets of up to MOST_POINTS points (1,000 by default) are solved and verified.
. "$ROOT/tests/support/check.sh"

{
    awk -v most="${MOST_POINTS:-1000}" 'NR > 1 && $2 <= most + 0 { print $5 }' "$DATA/published.tsv"
    echo beyond/lu980.tsp
} >files
while read -r file; do
    mdt-loop --quiet --certify "$DATA/$file" >result || fail "$file is not solved"
    exits 0 mdt-verify --require-optimal --points "$DATA/$file" result
    case $file in
    */us-night-0000500.*) has out 'its dilation is 1\.330563414[23]' ;;
    esac
done <files
[ "$(wc -l <files)" -gt 100 ] || fail 'too few point sets'
