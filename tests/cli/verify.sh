#!/bin/sh
# What mdt-verify says of true results, and that it names the false claim in tampered ones.
. "$ROOT/tests/support/check.sh"

frozen=$FIXTURES/certificate/result.mdt
sed -n '/^mdt 1$/,/^end$/p' "$ROOT/formats/certificate.md" >square

# tamper FILE SED-SCRIPT: writes the changed copy to ./bad
tamper() {
    sed -E "$2" "$1" >bad
    ! cmp -s "$1" bad || fail "$2 changes nothing"
}

# caught FILE SED-SCRIPT MESSAGE
caught() {
    tamper "$1" "$2"
    exits 1 mdt-verify bad
    has err "^mdt-verify: bad.*$3"
    lacks out 'Proved: it is optimal'
}

# The sample of format 1 must verify for ever, and the example of the specification too.
exits 0 mdt-verify --require-optimal "$frozen"
same out "$FIXTURES/certificate/report.txt"
exits 0 mdt-verify --require-optimal square
has out '^Proved: it is optimal'
has out '2 pairs to serve: 1-3 2-4$'
lacks out 'Not '
sed 's/$/\r/' square >crlf
exits 0 mdt-verify --require-optimal - <crlf

# The edges.
caught square '/^edge 1 3/d' 'not a triangle: an edge is missing'
caught square '/^edge 1 2/d' 'do not triangulate'
caught square '/^edge . 4/d' 'do not triangulate'
caught square 's/^edge 1 3/&\nedge 2 4/' 'edge (1 3 crosses edge 2 4|2 4 crosses edge 1 3)'
caught square 's/^edge 2 3/&\nedge 3 1/' ':11: edge 1 3 is listed twice'
caught square 's/^point 4.*/&\npoint 5 0.5 0.5/' 'point 5 has no edge'
caught square 's/^point 4.*/&\npoint 5 0.5 0.5\nedge 2 5\nedge 4 5/' 'passes through point 5|crosses'
printf 'mdt 1\npoint 1 0 0\npoint 2 1 1\npoint 3 2 2\npoint 4 3 3\n' >line
printf 'edge 1 2\nedge 2 3\nedge 3 4\ndilation 1\npath 1 2\nend\n' >>line
exits 0 mdt-verify --require-optimal line
has out 'none is below 1'
caught line 's/^edge 1 2/&\nedge 1 3/' 'edge 1 3 passes through point 2'
caught line '/^edge 2 3/d' 'edge 2 3 of the convex hull is missing'

# The points.
caught square 's/^point 3 1 1/point 3 0.25 0.25/' 'do not triangulate'
caught square 's/^point 1 0 0/point 1 0 1e-14/' 'is not the ratio of the path'
printf '0 0\n1.0 0\n1 1\n0 1\n1 0\n' >square.xy
exits 0 mdt-verify --points square.xy square
has out '^Proved: the result is about exactly the points'
sed 's/^numbers .*/numbers double/' square >doubles
exits 0 mdt-verify --points square.xy doubles
printf '0 0\n2 0\n2 2\n0 2\n' >other.xy
exits 1 mdt-verify --points other.xy square
has err 'point 2 is not point 2 of other.xy'
printf '0 0\n1 0\n1 1\n0 1\n5 5\n' >other.xy
exits 1 mdt-verify --points other.xy square
has err 'has 4 distinct points, and other.xy has 5'
printf '0 0\n.1 0\n.1 .1\n0 .1\n' >tenths.xy
sed -E '/^point/{s/ 1$/ .1/; s/^(point .) 1 /\1 .1 /}' square >tenths
exits 0 mdt-verify --points tenths.xy tenths
tamper tenths 's/^numbers .*/numbers double/'
exits 1 mdt-verify --points tenths.xy bad
has err 'exact decimals, the other doubles'
exits 3 mdt-verify --points missing.xy square
exits 2 mdt-verify --points - <square

# The dilation.
caught square 's/^(dilation.*)8$/\17/' 'dilation 1.4142135623730950487 is not the ratio'
caught square 's/^(dilation.*)8$/\19/' 'is not the ratio'
caught square 's/^dilation.*/dilation inf/' 'is not the ratio'
caught square 's/^dilation.*/dilation 1.2\n&/' ':13: a second "dilation" record'
caught square 's/^path.*/path 2 4/' 'uses 2 4, which is not an edge'
caught square 's/^path.*/path 1 2 3/' 'not a shortest path between points 1 and 3'
caught square 's/^path.*/path 1 3/; s/^dilation.*/dilation 1/' 'points 2 and 4 are a worse pair'
caught square '/^path/d' 'no path record'

# Lower bounds.
caught square 's/^(lower.*)8$/\19/' 'lower 1.4142135623730950489 is false'
caught square 's/^lower.*/lower 1e99999/' 'lower 1e99999 is false'
caught square 's/^lower.*/optimum at-least 1.41421356237309504881/' 'optimum record is false'
caught square 's/^lower.*/optimum above path 2 3 4/' 'optimum record is false'
caught square 's/^lower.*/optimum at-least 1.3\nlower 1.31/' 'above the optimum record'

# What is not proved is said, and is a failure only on request.
tamper square '/^certificate/d'
mv bad plain
exits 0 mdt-verify plain
has out '^Not proved: that it is optimal. The result says so, but has no certificate'
exits 1 mdt-verify --require-optimal plain
has err 'there is no certificate'
tamper plain 's/^status.*/status stopped/; s/^lower.*/optimum above 1.2\nlower 1.2/'
exits 0 mdt-verify bad
has out '^Not proved: that it is optimal. The search was stopped'
has out '^Not proved: its lower bound'
tamper square 's/^status.*/enclosure 1.4 1.5/'
exits 0 mdt-verify bad
has out '^Not proved: the enclosure'
tamper plain '/^(dilation|path|lower|status)/d'
exits 0 mdt-verify bad
has out '^Not proved: any dilation'
cat plain square >both
exits 0 mdt-verify --require-optimal both
has out '^Not checked: what later rounds'
printf 'remove 1 3\nedge 2 4\nend\n' | cat square - >flipped
exits 1 mdt-verify --require-optimal flipped
has out '^Not proved: any dilation'
tamper square '/^end/d'
exits 3 mdt-verify bad

# The certificate.
caught square 's/^(certificate clause 2 4).*/\1/' ':18: the clause does not follow.*: [24] [24]$'
caught square '/^certificate lemma/d' 'stops before it reaches a contradiction'
caught square '/^certificate (clause|lemma)/d' 'stops before'
caught square 's/by 1 2/with 1 3 by 2/' 'stops before'
caught square 's/by 1 2/by 1 1/' ':19: the lemma does not follow'
caught square 's/by 1 2/by 1 3/' 'expected the number of an earlier step, found "3"'
caught square 's/by 1 2/by 0/' 'an earlier step'
caught square 's/ by 1 2//' 'expected "by"'
caught square 's/by 1 2/with 1 2 by 1/' 'no clause names the edge 1 2'
caught square 's/clause 2 4 2 4/clause 2 4 2 9/' 'unknown point 9'
caught square 's/clause 2 4 2 4/clause 2 4 2/' 'found the end of the line'
caught square 's/certificate lemma/certificate trust/' 'found "trust"'
caught square '/^certificate optimum/d' 'has one optimum'
caught square 's/^end/certificate exclude 1 3\n&/' 'then its exclusions'
caught square 's/at-least path/above path/' 'expected at-least'
caught square 's/at-least path.*/at-least 1.4/' 'not for this dilation, but for 1.4000'

# No line of the sample's certificate can go, nor the edges or exclusions that it needs.
grep -n '^certificate' "$frozen" | cut -d: -f1 >numbers
while read -r number; do
    caught "$frozen" "${number}d" ''
done <numbers
caught "$frozen" 's/^(certificate clause [0-9]+ [0-9]+) [0-9]+ [0-9]+/\1/' 'does not follow|no clause'
caught "$frozen" 's/^certificate exclude .*/certificate exclude 1 2/' 'the clause does not follow'

# A true certificate on a worse triangulation, as it is and with its value raised to fit.
grep -E '^(mdt|numbers|point|end)' "$frozen" | mdt-delaunay | mdt-dilation | sed '$d' >worse
grep -E '^(status|certificate|end)' "$frozen" >>worse
exits 1 mdt-verify worse
has err 'not for this dilation'
caught worse "s/at-least path.*/at-least path $(record path worse)/" 'the clause does not follow'

# A repeat is also found within a run of lines that is long enough to be read in bulk.
mdt-gen uniform 2000 | mdt-delaunay | awk 'NR == 6000 { print } 1' >repeated
exits 1 mdt-verify repeated
has err "^mdt-verify: repeated:6001: $(sed -n 6000p repeated) is listed twice"

# With --points, a demand is about those points, and not about the polygon that they are far from.
exits 0 mdt-verify --require-lower 1.414 "$FIXTURES/rhombus-as-square.mdt"
exits 1 mdt-verify --require-lower 1.414 --points "$FIXTURES/rhombus.xy" "$FIXTURES/rhombus-as-square.mdt"
has err 'lower bound 1.414 is not proved'
