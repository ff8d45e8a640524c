#!/bin/sh
# Kept and forbidden edges as users meet them. property/lists.c and HUNT_WITH_LISTS hold the optima
# against brute force.
. "$ROOT/tests/support/check.sh"

printf '%s\n' town,x,y Ash,0,0 Birch,4,0 Cedar,4,3 Elm,0,3 Fir,8,0 >towns.csv
listed() {
    option=$1
    shift
    printf '%s\n' "$@" >list.csv
    mdt-convert "--$option" list.csv "${input:-towns.csv}"
}

# A kept edge leaves the pairs across it counting, and a constraint does not.
listed keep Ash,Cedar >kept.mdt
equal "$(head -n 1 kept.mdt)" 'mdt 3'
mdt-loop --certify kept.mdt >result.mdt
equal "$(record dilation result.mdt)" 1.4000000000000000000
has result.mdt '^edge 1 3$'
exits 0 listed constraints Ash,Cedar
has err 'do not count.*--keep'
printf 'POLYGON((0 0,8 0,4 3,0 3,0 0))\nPOINT(4 0)\n' >plot.wkt
mdt-fold --quiet --constrained plot.wkt >plot.mdt
echo 1 3 | exits 0 mdt-convert --constraints - --numbering 1 plot.mdt
lacks err .

# Lists that no solution obeys.
exits 3 listed keep Ash,Cedar Birch,Elm
has err 'list.csv: the kept edges .*\(Ash\).*\(Cedar\).* cross'
has err '\(Birch\).*\(Elm\)'
exits 3 listed keep Ash,Fir
has err '\(Ash\) to point 5 \(Fir\) passes through point 2 \(Birch\)'
input=kept.mdt
exits 3 listed forbid Cedar,Ash
has err 'forbidden edge .*\(Ash\).*\(Cedar\) is also kept'
exits 3 listed constraints Birch,Elm
has err 'kept edge .*\(Ash\).* crosses a constraint'
input=''
echo 1 2 | exits 3 mdt-convert --forbid - --numbering 1 plot.mdt
has err 'is also a constraint'
printf 'POLYGON((0 0,4 2,8 0,4 9,0 0))\n' | mdt-fold --quiet --constrained >dart.mdt
echo 1 3 | exits 3 mdt-convert --keep - --numbering 1 dart.mdt
has err 'leaves the domain'
listed forbid Fir,Birch Fir,Cedar Fir,Elm >alone.mdt
for tool in mdt-loop mdt-incmdt mdt-binmdt mdt-estimate mdt-versus; do
    exits 3 "$tool" alone.mdt
    has err 'no plane graph connects the points.*\(Fir\)'
    lacks out .
done

# Only two edges are left for each of two points, and they cross.
printf '%s %s\n' 0 0 1 0 1 1 0 1 >square.xy
printf '%s %s\n' 1 2 1 4 2 3 | mdt-convert --forbid - --numbering 1 square.xy >crossed.mdt
exits 3 mdt-loop crossed.mdt
has err 'no plane graph connects the points: .* would have to cross'

# The first graph is in pieces, and another is not.
listed forbid Fir,Birch Fir,Cedar >pieces.mdt
mdt-delaunay pieces.mdt | mdt-dilation >out
has out '^dilation inf'
has out '^unjoined 2 5$'
mdt-loop --certify pieces.mdt >joined.mdt
has joined.mdt '^edge 4 5$'
exits 0 mdt-verify --require-optimal --points pieces.mdt joined.mdt
has out '2 edges forbidden: 2-5 3-5'
for tool in mdt-incmdt mdt-binmdt; do
    equal "$("$tool" pieces.mdt | record dilation)" "$(record dilation joined.mdt)" "$tool"
done
exits 0 mdt-versus pieces.mdt
has out '^delaunay.inf.inf'
grep -Ev '^(edge|dilation|path|status|certificate)' joined.mdt |
    sed "s/^lower .*/optimum at-least path $(record path joined.mdt)/" | mdt-certify >bare.mdt
exits 0 mdt-verify bare.mdt
has out 'edges forbidden'

# With all Delaunay edges forbidden, the search goes on after one for a connected graph.
for seed in 1 2 3; do
    mdt-gen uniform 60 --seed $seed >uniform.xy
    mdt-delaunay uniform.xy | sed -n 's/^edge //p' |
        mdt-convert --forbid - --numbering 1 uniform.xy | mdt-loop --certify >far.mdt
    exits 0 mdt-verify --require-optimal far.mdt
done

# These have no connected graph. Finding violations in its pieces must not hide that.
mdt-gen uniform 14 >uniform.xy
mdt-delaunay uniform.xy | sed -n 's/^edge //p' | mdt-convert --forbid - --numbering 1 uniform.xy |
    exits 3 mdt-loop --cuts --tune survey_sight=0 --tune survey_sight_share=0
has err 'no plane graph connects the points'

# The outline of a hub may have forbidden edges, and no path may follow it there.
for set in '13 --seed 40' '12 --seed 51' '10 --seed 91'; do
    # shellcheck disable=SC2086 # several arguments
    mdt-gen uniform $set >uniform.xy
    mdt-delaunay uniform.xy | awk '$1 == "edge" && ++count % 3 == 0 { print $2, $3 }' |
        mdt-convert --forbid - --numbering 1 uniform.xy |
        mdt-loop --cuts --tune least_chords=0 --tune gap_sight=0 --certify >outline.mdt
    exits 0 mdt-verify --require-optimal outline.mdt
done

# The convex search finds a connected graph too: the second point has two edges left.
seq 0 15 | awk '{ print $1, $1 * $1 }' >parabola.xy
seq 16 | awk '$1 != 2 && $1 != 9 { print 2, $1 }' |
    mdt-convert --forbid - --numbering 1 parabola.xy >parabola.mdt
mdt-loop --certify parabola.mdt >convex.mdt
exits 0 mdt-verify --require-optimal convex.mdt
equal "$(mdt-loop --no-convex parabola.mdt | record dilation)" "$(record dilation convex.mdt)"

# Its proofs hold at a dilation so high that any path would do, where some corners have none.
for x in 3001 3010 17 -2987 -976 -2978 -996 -2991; do echo $((3000 * x)) $((x * x)); done >flat.xy
printf '%s %s\n' 4 6 5 7 6 8 3 5 3 7 6 7 5 6 7 8 5 8 3 6 1 3 |
    mdt-convert --forbid - --numbering 1 flat.xy | mdt-loop --convex --certify >flat.mdt
exits 0 mdt-verify --require-optimal flat.mdt

# No line of a list is lost in silence.
echo Ash,Cedar >first.csv
echo Cedar,Fir >second.csv
exits 0 mdt-convert --keep first.csv --keep second.csv towns.csv
equal "$(grep ^keep out | tr '\n' ,)" 'keep 1 3,keep 3 5,'
exits 0 mdt-convert --edges first.csv --edges second.csv towns.csv
has err 'only its last file is read: second.csv'
equal "$(grep ^edge out)" 'edge 3 5'
input=''
exits 0 listed keep ash,cedar Cedar,Fir
has err 'list.csv:1: .* taken for a header'
exits 0 listed keep from,to Cedar,Fir
lacks err .
exits 0 listed forbid Ash,Ash Cedar,Fir
has err 'ends are one point: 1'
exits 3 listed keep Ash,Oak
has err 'list.csv:1: there is no point "Oak"$'
exits 3 listed keep ASH,CED
has err "no cell is a number or a point's label"
exits 3 listed keep Ash,Cedar Birch,cedar
has err 'list.csv:2: there is no point "cedar": did you mean "Cedar"'

# The records need their version and their round, in both readers.
for tool in mdt-fold mdt-verify; do
    sed 's/^mdt 3/mdt 2/' result.mdt | exits 3 "$tool"
    has err 'kept edges must start with "mdt 3"'
    printf 'forbid 2 4\nend\n' | cat result.mdt - | exits 3 "$tool"
    has err 'is new'
    cat result.mdt result.mdt | exits 0 "$tool"
done

# The verifier names and compares the lists, and a proof does not outlive one.
exits 0 mdt-verify --points kept.mdt result.mdt
has out '1 edge kept: 1-3'
exits 1 mdt-verify --points towns.csv result.mdt
has err '1 3 is kept in the result, but not in'
grep -v '^forbid 2 5' joined.mdt | exits 1 mdt-verify
has err 'room for the edge 2 5'
grep -Ev '^(forbid 3 5|optimum)' bare.mdt | exits 1 mdt-verify
has err 'no contradiction|does not follow'
sed 's/^keep 1 3/keep 2 4/' result.mdt | exits 1 mdt-verify --spanner
has err 'lacks the kept edge 2 4'

# Adding to a list drops the claims, and the old graph is still a start.
input=result.mdt
listed forbid Birch,Cedar >changed.mdt
lacks changed.mdt '^(status|certificate|dilation|lower)'
for tool in mdt-sparsify mdt-flip 'mdt-convert --to csv'; do
    # shellcheck disable=SC2086 # a command
    exits 3 $tool changed.mdt
    has err 'has the forbidden edge 2 3'
done
exits 0 mdt-loop --start result.mdt changed.mdt
has err 'leaving out its edges .*: 1'
lacks out '^edge 2 3'
exits 3 mdt-loop --start result.mdt towns.csv
has err 'kept in the result'

# A user's triangulator that knows nothing of them is caught.
cat >plain <<'END'
#!/bin/sh
grep -v '^forbid' | mdt-delaunay
END
chmod +x plain
exits 4 mdt-loop --stage delaunay=./plain pieces.mdt
has err 'has the forbidden edge'

# Pictures, exports, reports and projections.
mdt-loop --quiet changed.mdt >both.mdt
mdt-draw both.mdt >out
has out 'class="kept"'
has out 'class="forbidden"'
equal "$(mdt-convert --to geojson-edges both.mdt | grep -c '"fixed": *"kept"')" 1
exits 0 mdt-convert --to xy both.mdt
has err 'no place for the lists'
mdt-convert --quiet --to poly both.mdt | mdt-fold --quiet --constrained >out
has out '^constraint 1 3'
mdt-stats both.mdt >out
has out '^kept.1$'
has out '^forbidden.1$'
mdt-sparsify --stretch 100 both.mdt >out
has out '^edge 1 3$'
if command -v mdt-project >/dev/null; then
    mdt-project --quiet changed.mdt >out
    equal "$(grep -E '^(mdt|keep|forbid)' out | tr '\n' ,)" 'mdt 3,keep 1 3,forbid 2 3,'
fi

# A list that is read by rank says so. With its only edge forbidden, a pair gets one message.
printf '%s %s\n' 0 0 0 0 0 1 >twice.xy
echo 1 2 | exits 0 mdt-convert --forbid - --numbering 1 twice.xy
has err 'by rank'
has out '^forbid 1 3$'
cp out apart.mdt
exits 3 mdt-loop apart.mdt
equal "$(grep -c . err)" 1

# A run with no time still connects a first graph that is in pieces.
printf '%s %s\n' 1 1 199 1 399 -1 -1 201 201 199 399 199 >six.xy
printf '%s %s\n' 2 3 2 5 2 6 3 4 3 6 4 5 4 6 5 6 |
    mdt-convert --forbid - --numbering 1 six.xy | exits 0 mdt-loop --time-limit 0
has out '^dilation '
has out '^edge 1 6$'

# A detour can be too long for a double: here it is twice 1e300 for a pair that is 3e-300 apart.
printf '%s %s\n' 0 0 3e-300 0 0 1e300 >far.xy
echo 1 2 | mdt-convert --quiet --forbid - --numbering 1 far.xy >far.mdt
for search in 'loop --certify' incmdt binmdt; do
    sh -c "mdt-$search --quiet far.mdt" >found.mdt
    has found.mdt '^dilation 6.666666666666666[0-9]*e599$'
    has found.mdt '^status optimal$'
    exits 0 mdt-verify found.mdt
done
exits 0 mdt-compare found.mdt -ge "$(sed -n 's/^dilation //p' found.mdt)"
sed '/^dilation/s/e599/e598/' found.mdt | exits 1 mdt-verify

# Tools that cannot honour them refuse.
mdt-gen ngon 8 >octagon.xy
echo 1 3 | mdt-convert --forbid - --numbering 1 octagon.xy | mdt-loop >octagon.mdt
exits 3 mdt-ngon-bound octagon.mdt
has err 'kept or forbidden'
exits 3 mdt-climb 8 --start octagon.mdt
has err 'kept or forbidden'

# The records of a search are no orders.
mdt-fold towns.csv | sed 's/^end/impossible 1 2\nend/' | exits 0 mdt-loop
has err 'ignoring its records "impossible".*--forbid'
has out '^edge 1 2'

# A stream that is stored now must open in every later release.
exits 0 mdt-verify --require-optimal "$FIXTURES/stream/lists.mdt"
mdt-fold "$FIXTURES/stream/lists.mdt" >out
same out "$FIXTURES/stream/lists.mdt"
