#!/bin/sh
# Both bounds across wide gaps: two crossing pairs, polygons as hubs, surveys and the coarse start.
. "$ROOT/tests/support/check.sh"

shape() {
    awk -v shape="$1" -v scale="$2" -f "$ROOT/tests/bench/shapes.awk"
}

# forged FILE SED-SCRIPT MESSAGE
forged() {
    sed -E "$2" "$1" >bad
    exits 1 mdt-verify bad
    has err "$3"
}

echo "a run that is stopped at once has the bound of two diameters, which is sqrt(1 + sqrt(1/2))"
mdt-gen ngon 800 >circle
exits 0 mdt-loop --time-limit 0 --certify circle
mv out stopped
has stopped '^lower 1\.30[0-6]'
has stopped '^certificate crossing( [0-9]+){4}$'
exits 0 mdt-verify --require-lower 1.3 stopped
has out '2 pairs to serve'

echo "forged crossings"
{
    echo 'mdt 1'
    printf 'point %s %s %s\n' 1 0 0 2 4 0 3 4 3 4 0 3
    printf 'certificate %s\n' 'optimum at-least 1.4' 'crossing 1 3 2 4'
    echo end
} >box
exits 0 mdt-verify --require-lower 1.4 box
forged box 's/least 1.4/&0000000000000000000001/' 'short path through point'
forged box 's/^point 4.*/&\npoint 5 2 1/' 'short path through point 5'
forged box 's/1 3 2 4/1 2 3 4/' 'do not cross'
forged box 's/1 3 2 4/1 3 1 4/' 'do not cross'
forged box 's/^mdt 1/mdt 2/; s/^point 4.*/&\nconstraint 1 3/' 'pair 2 4, which does not count'
forged box 's/^end/certificate exclude 1 2\n&/' 'nothing after it'
forged box 's/ 2 4$//' 'expected'

echo "forged polygons"
{
    echo 'mdt 1'
    printf 'point %s %s %s\n' 1 0 0 2 4 0 3 4 3 4 0 3
    printf 'certificate %s\n' 'optimum at-least 1.4' 'hub 1 1 2 3 4 ears 2 3' 'cut 1 1 1 2 3 4' \
        'path-clause 1 3 1' 'path-clause 2 4 -1' 'lemma by 1 2'
    echo end
} >box
exits 0 mdt-verify --require-lower 1.4 box
for hub in '1 2 3 4 ears 2' '1 2 3 4 ears 2 2' '1 2 3 4 ears 2 3 4' '1 4 3 2 ears 2 3' '1 2 3 1 ears 2 3'; do
    forged box "s/1 2 3 4 ears 2 3/$hub/" 'must be ears'
done
# The chord 2 4 is outside of this polygon, so no bundle has it.
forged box 's/^point 3 4 3/point 3 1 1/; s/least 1.4/least 1.01/' 'does not follow.*: 4 2'

echo "one polygon serves a whole domain, and a user's stage gets neither it nor the new settings"
shape coast 0.1 >island
exits 0 mdt-loop --constrained --certify --gap 0.05 --trace trace island
mv out result
has trace/2-dilation.in '^set survey '
equal "$(grep -c '^certificate hub .* ears ' result)" 1
exits 0 mdt-verify result
exits 0 mdt-loop --constrained --gap 0.05 --cuts --stage cnf=mdt-cnf --trace trace island
cat trace/*cnf* >seen
has seen '^hub .* around '
lacks seen ' ears |^set (polygons|survey)'

echo "a survey lists true violations, the same on any threads"
mdt-delaunay circle | sed '1a set survey 50000' >graph
mdt-dilation --bound 1.4 --threads 1 graph >one
mdt-dilation --bound 1.4 --threads 3 graph >three
same one three
lacks one '^dilation'
has one '^violation'
mdt-dilation --bound 1.6 graph | has - '^dilation 1\.[45]'

echo "a coarse start beats Delaunay with no trial, on any threads"
exits 0 mdt-loop --gap 0.14 --stats --threads 1 circle
has err ' 0 trials'
has out '^dilation 1\.4[4-8]'
mdt-loop --gap 0.14 --threads 3 circle | same - out
