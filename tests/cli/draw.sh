#!/bin/sh
# The pictures, as an XML parser reads them.
. "$ROOT/tests/support/check.sh"

draw() {
    exits 0 mdt-draw "$@"
    lacks out '[" M](-|nan|inf)'
    sed 's/ xmlns="[^"]*"//' out >picture
    xmllint --noout out || fail "not XML: $*"
}
query() {
    xmllint --xpath "$1" picture
}
# lines CLASS: how many segments the main drawing has in that style.
lines() {
    { query "//g[@class='drawing']/g[@class='$1']/path/@d" 2>/dev/null || true; } | tr -cd M | wc -c
}
count() {
    grep -c "^$1 " "$2"
}

printf '0 0\n2 0\n0 1\n' | mdt-delaunay >triangle
draw --hide caption --size 244 triangle
equal "$(query 'concat(/svg/@width, " ", /svg/@height)')" '244 144' 'the size'
has out '<circle cx="22" cy="122"'
has out '<circle cx="222" cy="122"'
has out '<circle cx="22" cy="22"'

mdt-gen uniform 300 --seed 2 >points
mdt-delaunay points | mdt-dilation >delaunay
mdt-loop --quiet --certify points >best
draw points
equal "$(query "count(//g[@class='points']/circle)")" 300 points
draw best
equal "$(lines edge)" "$(count edge best)" edges
equal "$(lines path)" $(($(record path best | wc -w) - 1)) 'the worst path'
equal "$(lines straight)" 1 'its straight line'
[ "$(lines core-pair)" -gt 0 ] || fail 'no core'
has out "dilation $(record dilation best | cut -c 1-8), optimal"
draw "$FIXTURES/stream/cuts.mdt"
equal "$(lines hub)" 8 'the outline of the hub'
for stroke in open struck clause-pair; do
    [ "$(lines "$stroke")" -gt 0 ] || fail "no line is $stroke"
done
draw --hide cuts "$FIXTURES/stream/cuts.mdt"
equal "$(lines hub)$(lines open)" 00 'hidden cuts'
draw --core "$FIXTURES/certificate/cuts.mdt"
equal "$(lines core-bundle)" 6 'the bundles of three cuts'
draw --hide edges,core --hide path best
equal "$(lines edge) $(lines path) $(lines core-pair)" '0 0 0' 'hidden layers'
for option in --zoom --core; do
    draw $option best
    [ "$(lines edge)" -gt 0 ] || fail "$option shows no edges"
done
draw --zoom best
[ "$(lines edge)" -lt "$(count edge best)" ] || fail '--zoom shows all edges'
equal "$(query "count(//g[@class='pair']/circle)")" 2 'the worst pair'

record edge best | sort >ours
record edge delaunay | sort >theirs
draw best --compare delaunay
equal "$(lines only-here)" "$(comm -23 ours theirs | wc -l)" 'edges only here'
equal "$(lines only-there)" "$(comm -13 ours theirs | wc -l)" 'edges only there'
[ "$(lines only-here)" -gt 0 ] || fail 'nothing to compare'
mdt-enum delaunay >candidates
draw candidates
equal "$(lines candidate)" "$(count candidate candidates)" candidates

for file in "$FIXTURES"/geometry/*.xy; do
    mdt-delaunay --quiet "$file" | mdt-dilation >result
    draw result
    equal "$(query "count(//g[@class='drawing']/g[@class='points']/circle)")" \
        "$(count point result)" "$file"
done

mdt-convert --name "$(printf '</title>\001\377')" "$FIXTURES/hostile-labels.csv" >labelled
draw labelled
for label in '<b>&"' =1+1 ']]> Köln'; do
    equal "$(query "count(//text[.='$label'])")" 1 "$label"
done
equal "$(query 'string(/svg/title)')" '</title>�ÿ' 'the name'

exits 3 mdt-draw --zoom points
has err 'no worst path'
exits 3 mdt-draw --core delaunay
exits 3 mdt-draw best --compare triangle
has err 'triangle: the points are not those of best'
exits 2 mdt-draw --hide sky points
exits 2 mdt-draw --compare - <best
exits 5 sh -c 'mdt-draw points >/dev/full'

# The records of the search are drawn, also from a stage's answers in a trace.
mdt-gen uniform 40 --seed 3 >forty
mdt-delaunay forty | mdt-dilation | mdt-enum | mdt-thresholds | mdt-separate | mdt-draw >search.svg
for class in certain crossing served-pair clause-edge; do has search.svg "class=\"$class\""; done
mdt-loop --trace trace forty >forty.mdt
exits 0 mdt-draw trace/5-separate.out
has out 'class="clause-edge"'
exits 0 mdt-draw trace/1-delaunay.out
has out '>110 edges<'
exits 3 mdt-draw trace/6-cnf.out
has err 'this is a formula'

# A user's stage may answer with a whole stream, or with no more than its own records.
for filter in cat 'grep -v ^mdt' 'grep -E "^(edge|end)"' '{ echo "# mine"; grep -E "^(mdt|edge|end)"; }'; do
    mdt-loop --quiet --trace trace --stage "delaunay=mdt-delaunay | mdt-fold | $filter" forty >forty.mdt
    for answer in trace/1-delaunay-*.out; do
        exits 0 mdt-draw "$answer"
        has out '>110 edges[,<]'
    done
done
mdt-loop --quiet --trace trace --stage 'separate=mdt-separate | grep -E "^(clause|end)"' forty >forty.mdt
exits 0 mdt-draw trace/5-separate-000001.out
has out 'class="clause-edge"'
# Another program's output is no answer.
cp forty other.in
printf '%s\n' 'point x y' 'a 0 0' 'b 1 0' 'c 0 1' >other.out
exits 0 mdt-draw other.out
has out '>3 points'
