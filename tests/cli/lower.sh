#!/bin/sh
# Every lower bound can be certified, and a forged proof by cases is refused.
. "$ROOT/tests/support/loop.sh"

# proves FILE: its own lower bound is proved, and is more than 1.
proves() {
    exits 0 mdt-verify --require-lower "$(record lower "$1")" "$1"
    lacks out 'Not proved: its lower bound'
    lacks "$1" '^lower 1\.0*$'
}

mdt-gen ngon 30 >round
cp "$FIXTURES/gaps/contours-120.xy" gap
for set in points round gap; do
    for options in '' '--search binary'; do
        [ "$set" = points ] || [ -z "$options" ] || continue
        # shellcheck disable=SC2086 # a list
        mdt-loop --quiet --certify --gap 0.05 $options "$set" >stopped
        proves stopped
        grep -v '^certificate' stopped | mdt-certify >again
        proves again
    done
    grep -Ev '^(edge|dilation|path) ' stopped >bare
    proves bare
    has out 'no triangulation of the printed points'
    exits 1 mdt-verify --require-optimal bare
    exits 1 mdt-verify --require-lower 1.6 stopped
    has err 'the lower bound 1.6 is not proved, but only 1\.'

    mdt-loop --quiet "$set" >result
    exits 0 mdt-verify --require-lower 1 result
    exits 1 mdt-verify --require-lower 1.001 result
    mdt-certify result >certified
    exits 0 mdt-verify --require-optimal --require-lower 1.001 certified
    mdt-delaunay "$set" | mdt-dilation >delaunay
    exits 1 mdt-certify delaunay
    has err 'no certificate: a triangulation has'
done
exits 2 mdt-verify --require-lower much result

# A search that has refuted one bound waits for its solver, until a time limit or a signal ends it.
cat >slow-solver <<'END'
#!/bin/sh
[ ! -e ../refuted ] || { touch ../waiting && sleep 1000; }
cadical -q
code=$?
[ "$code" != 20 ] || touch ../refuted
exit "$code"
END
chmod +x slow-solver
for signal in 2 15; do
    rm -f refuted waiting
    loop --certify --gap 0.00001 --search binary --solver ../slow-solver >stopped 2>err &
    pid=$!
    eventually test -e waiting
    kill -"$signal" "$pid"
    ends_with $((128 + signal))
    equal "$(record status stopped)" stopped status
    proves stopped
done
rm refuted
loop_exits 0 --certify --time-limit 2 --search binary --solver ../slow-solver
mv out stopped
has stopped '^status stopped'
has stopped '^certificate optimum'
exits 0 mdt-verify --require-lower "$(record lower stopped)" stopped

# The published optimum of the 23-gon is 1.4308143191.
mdt-ngon 23 --certify >whole
exits 0 mdt-verify --require-lower 1.4308143191 whole
has out 'true regular 23-gon'
lacks out 'Not proved: its lower bound'
exits 1 mdt-verify --require-lower 1.4308143192 whole
mdt-ngon 4 --certify >square
proves square

# The 226-gon needs a split.
exits 1 mdt-ngon 226 --below 1.443 --certify
mv out below
has below '^certificate split'
exits 0 mdt-verify --require-lower 1.443 below
for part in 1 2 3; do
    mdt-ngon 226 --below 1.443 --part "$part/3" --certify >"part$part"
    mdt-ngon 23 --part "$part/3" --certify >"best$part"
done
exits 1 mdt-verify --require-lower 1.443 part1
has out 'Not checked: the part record'
exits 1 mdt-ngon --merge part1 part2 part3
same out below
for part in 1 2 3; do grep -v '^certificate' "part$part" >"plain$part"; done
exits 1 mdt-ngon --merge plain1 part2 part3
lacks out '^certificate'
exits 1 mdt-ngon --merge --certify plain1 plain2 plain3
same out below
mdt-ngon --merge best1 best2 best3 >merged
exits 0 mdt-verify --require-lower 1.4308143191 merged

# forged FILE SCRIPT MESSAGE
forged() {
    sed -E "$2" "$1" >forgery
    ! cmp -s "$1" forgery || fail "$2 changes nothing"
    exits 1 mdt-verify forgery
    has err "$3"
}
forged below '/^certificate (centre|split|leaf)/d' 'a case of the centre .* no contradiction'
forged below 's/^(certificate optimum at-least) .*/\1 1.444/' 'no contradiction'
forged below 's/^(certificate optimum at-least) .*/\1 1e99/' 'below 2'
forged below 's/^(certificate optimum at-least) .*/\1 path 1 2 3/' 'must be a decimal'
forged below '/^certificate leaf/d' 'cut short'
forged below 's/^(certificate split .) ([0-9]+) ([0-9]+)/\1 \3 \2/' 'cyclic order'
forged below 's/^(certificate split .) [0-9]+/\1 200/' 'a corner of that polygon'
forged below 's/^(certificate centre) .*/\1 1 1/' 'not central'
forged below 's/^point 5 .*/point 5 0 0/' 'not its corners'
forged whole 's/^certificate regular 23/certificate regular 22/' 'not its corners'
mdt-loop --quiet --certify round >hull
forged hull '/^certificate split/d' 'a proof by cases has'
forged hull 's/^(certificate split 0) .*/\1 0 1 2 3/' 'leaf .* no contradiction'
forged hull 's/^(certificate hull) ([0-9]+) ([0-9]+)/\1 \3 \2/' 'not convex'
forged hull 's/^(certificate hull) ([0-9]+) ([0-9]+)/\1 \2 \2/' 'not convex'
forged hull 's/^(certificate hull) [0-9]+/\1/' 'all points|a corner of that polygon'

# A refusal names the limit that was passed.
digits=$(awk 'BEGIN { printf "1.%02000d", 1 }')
many=$(awk 'BEGIN { while (i++ < 2001) printf " 1" }')
forged whole 's/^certificate regular 23/certificate regular 10001/' 'corners, from 3 to 10000'
forged hull "s/^(certificate hull) .*/\\1$many/" 'a hull has at most 2000 points'
forged hull "s/^(certificate optimum at-least) .*/\\1 $digits/" 'at most 2000 digits'
for record in dilation lower 'point 1 0'; do
    sed "s/^${record% 0} .*/$record $digits/" hull >long
    exits 3 mdt-verify long
    has err 'at most 2000 digits'
done
sed 's/^point 1 .*/point 1 0 1e10000/' hull >long
exits 3 mdt-verify long
has err 'exponents go from -9999 to 9999'
exits 2 mdt-verify --require-lower "$digits" hull
has err 'at most 2000 digits'

forged hull 's/^(certificate optimum at-least) .*/\1 1.2/' 'not for this dilation'
grep -Ev '^(edge|dilation|path|lower|status) ' hull >bare
forged bare 's/^(certificate optimum at-least) .*/\1 1.45/' 'no contradiction'
forged bare 's/^point 1 .*/point 1 0.9 0/' 'not convex'

forged bare 's/^point 1 /point 31 0 0\n&/' 'all points'

# Labels that differ are reported, and are no failure. Unknown claims are named.
printf '%s\n' x,y,name 0,0,a 4,0,b 0,3,c >named.csv
mdt-loop named.csv | sed 's/^label 2 b/label 2 z\nx-area 6/' >renamed
exits 0 mdt-verify --points named.csv renamed
has out 'labels differ .* at 1 point, first at point 2'
has out 'Not checked: the records with these tags: x-area\.'
exits 3 mdt-verify --points missing renamed
exits 1 mdt-verify named.csv
