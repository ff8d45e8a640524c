#!/bin/sh
# What mdt-loop sends to whom: excerpts or the whole set to its own stages, and all to a user's.
. "$ROOT/tests/support/check.sh"

replays() {
    for question in trace/[1-6]-*.in; do
        stage=$(echo "$question" | sed 's/^trace\/.-\([a-z]*\).*/\1/')
        "mdt-$stage" "$question" | same - "${question%.in}.out"
    done
}

echo "excerpts are small, and prove the same optimum"
mdt-gen uniform 3000 | awk 'BEGIN { print "name,x,y" } { print "p" NR "," $1 "," $2 }' >points.csv
mdt-loop --no-excerpts points.csv >whole
mdt-loop --excerpts --certify --trace trace points.csv >result
mdt-compare result -eq whole
mdt-verify --require-optimal --points points.csv result >/dev/null
equal "$(record label result)" "$(record label whole)"
has result '^label 3000 p3000$'
for name in 3-enum 4-thresholds 5-separate 6-cnf; do
    [ ! -e "trace/$name.in" ] || fail "$name got the whole set"
    [ "$(grep -c '^point' "trace/$name-000001.in")" -lt 300 ] || fail "$name got a large excerpt"
done
cat trace/[1-6]-*.in >sent
lacks sent '^label'
replays

echo "a stage gets the whole set when the search takes up cuts"
lake=$FIXTURES/gaps/contours-120.xy
mdt-loop --no-excerpts "$lake" >whole
mdt-loop --excerpts --trace trace "$lake" >result
mdt-compare result -eq whole
has result '^status optimal'
has trace/5-separate.in '^set cuts on'
has trace/5-separate-000001.in '^candidate'
replays

# It takes hundreds of processes, which start slowly under a sanitizer.
if ! sanitized; then
    echo "and when its excerpts have cost too much"
    # Each of the 144 tiles has the same violations, and each of those takes a round.
    mdt-gen uniform 20 | awk '{ for (i = 0; i < 144; i++)
        printf "%.0f %.0f\n", $1 + 1e9 * (i % 12), $2 + 1e9 * int(i / 12) }' >many
    mdt-loop --excerpts --violations 1 --no-cuts --certify --trace trace many >result
    mdt-verify --require-optimal result >/dev/null
    for name in 3-enum 4-thresholds 5-separate 6-cnf; do
        has "trace/$name-000001.in" '^point'
        equal "$(grep -c '^point' "trace/$name.in")" 2880
    done
fi

echo "a user's stage gets every record, by number, and no setting of the loop's own"
mdt-loop --excerpts --stage 'separate=tee seen | mdt-separate' points.csv >result
has result '^status optimal'
lacks seen '^set (echo|order|prune)'
mdt-fold seen | same - seen
equal "$(record label seen)" "$(record label result)"
equal "$(grep -c '^edge' seen)" "$(grep -c '^edge' result)"

echo "edges in tree order are the same edges"
for shape in 'uniform 5000' 'grid 70' 'grid 9 1'; do
    echo "$shape" | xargs mdt-gen | mdt-fold >points
    mdt-delaunay points | grep '^edge' | sort >plain
    sed '$i set order tree' points | mdt-delaunay | grep '^edge' | sort | same - plain
done
