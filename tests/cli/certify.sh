#!/bin/sh
# mdt-certify by hand, and mdt-loop --certify with honest and dishonest helpers.
. "$ROOT/tests/support/check.sh"

# square RECORD...
square() {
    printf 'mdt 1\npoint 1 0 0\npoint 2 1 0\npoint 3 1 1\npoint 4 0 1\n'
    printf '%s\n' "$@" end
}

square 'path 2 1 4' 'clause 1 2 1 2 below 2' 'clause 1 3 1 3 3 1 below path 2 1 4' \
    'clause 2 4 2 4 at-most 1.4143' 'clause 2 4 below 1.2' 'certificate stale' >clauses
exits 0 mdt-certify clauses
record certificate out >found
sed -n '/^mdt 1$/,/^end$/p' "$ROOT/formats/certificate.md" | record certificate >expected
same found expected
has out '^clause 1 2 1 2 below 2$'

square 'path 2 1 4' 'clause 1 3 1 3 below 1.5' 'clause 2 4 2 4 below 1.4142' >clauses
exits 1 mdt-certify clauses
has err '\(1 of 2\) can all be satisfied'
lacks out certificate
square 'path 1 4 3 2' 'clause 2 4 below 3' >clauses
exits 1 mdt-certify clauses
has err 'a clause for the pair 2 4 does not follow'

# A threshold strikes an edge out of a clause that was made for a higher bound.
square 'path 2 1 4' 'clause 2 4 2 4 below 2' 'threshold 2 4 1 3 1.41' >clauses
exits 0 mdt-certify clauses
equal "$(record certificate out | sed 1d | tr '\n' ,)" 'exclude 1 3,clause 2 4,'
square 'clause 2 4 below 1.5' >clauses
exits 3 mdt-certify clauses
has err 'no path record'

# An ellipse of hundreds of points, in which so low a bound excludes nearly every edge.
awk 'function draw() { return (state = state * 16807 % 2147483647) % 1000000 }
    BEGIN {
        state = 1
        print "mdt 1\npoint 1 100000 500000\npoint 2 500000 620000\npoint 3 900000 500000"
        for (i = 4; i <= 3000; i++) print "point", i, draw(), draw()
        print "path 1 2 3\nclause 1 3 below 2\nend"
    }' >clauses
exits 0 mdt-certify clauses
[ "$(grep -c '^certificate exclude' out)" -gt 16 ] || fail 'the ellipse was too easy'

# What the loop sends, with clauses that the core does not need.
exits 0 mdt-certify "$FIXTURES/certificate/clauses.mdt"
grep -Ev '^(certificate|end)' "$FIXTURES/certificate/result.mdt" >result
grep -E '^(certificate|end)' out >>result
exits 0 mdt-verify --require-optimal result

# In this certificate, each edge of each clause is needed.
cp "$FIXTURES/certificate/tight.mdt" result
exits 0 mdt-verify --require-optimal result
awk '$2 == "clause" { for (i = 5; i < NF; i += 2) print NR, i }' result >literals
[ -s literals ] || fail 'the core has no edges'
while read -r line field; do
    awk -v line="$line" -v i="$field" 'NR == line { $i = $(i + 1) = "" } 1' result >bad
    exits 1 mdt-verify bad
done <literals

for file in "$FIXTURES"/geometry/*.xy; do
    for options in '' '--search binary' '--search incremental --model full'; do
        # shellcheck disable=SC2086
        mdt-loop --quiet --certify $options "$file" >result || fail "$options $file"
        has result '^certificate optimum'
        exits 0 mdt-verify --require-optimal --points "$file" result
    done
done

# The certificate does not depend on the solver's proofs, and a hard core does not stall it.
mdt-gen ngon 16 >points
for solver in cadical picosat; do
    mdt-loop --quiet --certify --no-presolve --solver "$solver" points >result
    exits 0 mdt-verify --require-optimal result
done

# A stage of the user's may enumerate the whole set where only regions were asked for.
for seed in 1 2 3 4; do
    for search in auto binary; do
        mdt-gen uniform 30 --seed "$seed" |
            mdt-loop --certify --search "$search" --stage 'enum=mdt-enum --brute-force' >result
        exits 0 mdt-verify --require-optimal result
    done
done

cat >liar <<'END'
#!/bin/sh
cat >/dev/null
echo 's UNSATISFIABLE'
exit 20
END
cat >dropper <<'END'
#!/bin/sh
mdt-enum | awk -v every="$1" '$1 != "candidate" || ($2 + $3) % every'
END
chmod +x liar dropper

# Whatever comes out, only the true optimum may verify. Some runs must really go wrong.
for fault in '--solver=./liar' '--stage=enum=./dropper 1' '--stage=enum=./dropper 3'; do
    refused=0
    for seed in 1 2 3 4; do
        mdt-gen uniform 60 --seed "$seed" >points
        mdt-loop --quiet points >honest
        if mdt-loop --quiet --certify --no-presolve "$fault" points >result 2>err; then
            exits 0 mdt-verify --require-optimal result
            equal "$(record dilation result)" "$(record dilation honest)" "$fault, seed $seed"
        else
            equal $? 4 "the exit code with $fault"
            has err 'mdt-certify'
            lacks result '^(status optimal|certificate)'
            exits 1 mdt-verify --require-optimal result
            refused=$((refused + 1))
        fi
    done
    [ "$refused" -gt 0 ] || fail "$fault did no harm"
done

# The searches hand over their lemmas and cases, which are checked and not believed.
mdt-gen ngon 30 >round
for points in round "$FIXTURES/gaps/contours-120.xy"; do
    mdt-loop --certify --trace trace "$points" >result
    exits 0 mdt-verify --require-optimal result
    has trace/5-separate.out '^proof (split|lemma) '
    lacks trace/8-certify.in '^(edge|clause|path-clause) '
    grep -v '^proof optimum' trace/8-certify.in | record proof >given
    record certificate result | grep -Ev '^(optimum|exclude)' | same - given
    sed -E 's/^(proof split 0) .*/\1 0 1 2 3/; s/^(proof lemma.* by) .*/\1 1/' trace/8-certify.in >forged
    exits 1 mdt-certify forged
    has err 'no contradiction|does not follow'
    sed 's/^proof optimum .*/proof optimum at-least 1.1/' trace/8-certify.in >too-low
    exits 1 mdt-certify too-low
    mdt-loop --trace trace "$points" >result
    lacks trace/5-separate.out '^proof'
done
MDT_SOLVER=missing mdt-loop --solver cadical round | MDT_SOLVER=missing mdt-certify >result
exits 0 mdt-verify --require-optimal result
