#!/bin/sh
# Files that earlier releases wrote still open, and the first one's two shell algorithms still run.
. "$ROOT/tests/support/check.sh"
old=$FIXTURES/released
optimum=$(record dilation "$old/certified.mdt")

exits 0 mdt-verify --require-optimal --points "$old/points.xy" "$old/certified.mdt"
grep -v ^certificate "$old/certified.mdt" | mdt-certify | mdt-verify --require-optimal >report
for name in certified stopped merged part1; do
    exits 0 mdt-fold "$old/$name.mdt"
    same out "$old/$name.mdt"
    exits 0 mdt-verify "$old/$name.mdt"
    exits 0 mdt-draw "$old/$name.mdt"
done
exits 0 mdt-loop --start "$old/stopped.mdt" "$old/points.xy"
equal "$(record dilation out)" "$optimum"

exits 0 mdt-ngon --merge "$old/part1.mdt" "$old/part2.mdt"
same out "$old/merged.mdt"
mdt-ngon --merge --certify "$old/part1.mdt" "$old/part2.mdt" >certified
exits 0 mdt-verify --require-lower "$(record lower "$old/merged.mdt")" certified

cp -R "$old/jobs" jobs
mkdir jobs/logs jobs/running # git keeps no empty folders
exits 0 mdt-jobs pending jobs
equal "$(cat out)" 2 'the jobs that are left'
exits 0 mdt-jobs run jobs 2
exits 0 mdt-jobs collect jobs
same out "$old/merged.mdt"

for question in "$old"/trace/*.in; do
    stage=${question##*-}
    exits 0 "mdt-${stage%.in}" "$question"
    same out "${question%.in}.out"
done
exits 0 mdt-draw "$old/trace/5-separate.out"
# The lemmas of a certificate may differ between releases.
exits 0 mdt-certify "$old/certify/8-certify.in"
equal "$(grep -v '^certificate lemma' out)" "$(grep -v '^certificate lemma' "$old/certify/8-certify.out")"

for script in incmdt binmdt; do
    exits 0 sh "$old/$script" "$old/points.xy"
    equal "$(record dilation out) $(record status out)" "$optimum optimal" "$script"
done

echo "the second release: domains, cuts, and proofs by cases"
for name in domain stopped hull regular; do
    saved=$old/second/$name.mdt
    exits 0 mdt-fold "$saved"
    same out "$saved"
    exits 0 mdt-verify --require-lower "$(record lower "$saved")" "$saved"
    exits 0 mdt-draw "$saved"
    exits 0 mdt-loop --time-limit 0 --start "$saved" "$saved"
    lacks err .
    mdt-compare "$(record lower out)" -ge "$(record lower "$saved")" || fail "$name loses its bound"
done
for question in "$old"/second/trace/[1-46]*.in; do
    stage=${question##*-}
    exits 0 "mdt-${stage%.in}" "$question"
    same out "${question%.in}.out"
done
# The search over cuts may find another refutation in another release.
grep -v '^set echo' "$old/second/trace/5-separate.in" | mdt-separate | mdt-fold | mdt-cnf >formula
exits 1 mdt-solve formula
{
    grep -Ev '^(certificate|end)' "$old/second/domain.mdt"
    mdt-certify "$old/second/trace/8-certify.in" | grep -E '^(certificate|end)'
} >certified
exits 0 mdt-verify --require-optimal certified
