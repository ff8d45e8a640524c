#!/bin/sh
# Saved records of cuts stay readable, and false ones are refused, in a stream or a certificate.
. "$ROOT/tests/support/check.sh"

saved=$FIXTURES/stream/cuts.mdt
proof=$FIXTURES/certificate/cuts.mdt
mdt-fold "$saved" | same - "$saved"
cat "$saved" "$saved" | mdt-fold | grep -E '^(hub|cut) ' >twice
grep -E '^(hub|cut) ' "$saved" | same - twice
mdt-cnf "$saved" >formula
exits 1 mdt-solve formula
exits 0 mdt-verify --require-optimal "$proof"

# refused RECORD MESSAGE: on a square with a point in its middle and one on a diagonal.
refused() {
    printf '%s\n' 'mdt 1' 'point 1 0 0' 'point 2 4 0' 'point 3 4 4' 'point 4 0 4' 'point 5 2 2' \
        'point 6 3 3' 'hub 1 1 2 3 4 around 1 1 3 1' 'cut 1 1 1 2 3 4' "$1" end >bad
    exits 3 mdt-fold bad
    has err "^mdt-fold: bad:10: .*$2"
}
refused 'hub 2 1 2 3 4 around 1 1 2 1 3 1 4 1 5 1' 'a centre has at most 4 points'
refused 'hub 2 4 3 2 1 around 5 1' 'once round'
refused 'hub 2 1 3 2 4 around 5 1' 'once round'
refused 'hub 2 1 2 3 4 1 2 3 4 around 5 1' 'once round'
refused 'hub 2 1 2 6 3 4 around 5 1' 'direction of its own'
refused 'hub 2 1 2 3 4 5 around 2 1 4 1' 'once round'
refused 'hub 2 1 2 3 around 5 1' 'point'
refused 'hub 2 1 2 3 4 around 5 0' 'weight'
refused 'hub 2 1 2 3 4 around 5 1000001' 'weight'
refused 'hub 2 1 2 3 4' 'around'
refused 'hub 3 1 2 3 4 around 5 1' "next hub's number"
refused 'hub 1 1 2 6 4 around 1 1 3 1' 'cannot change'
refused 'cut 2 2 1 2 3 4' 'earlier hub'
refused 'cut 2 1 2 3 4 1' 'order of its list'
refused 'cut 2 1 1 2 2 4' 'order of its list'
refused 'cut 2 1 1 2 3 5' 'order of its list'
refused 'path-clause 1 3 2 below 1.3' 'earlier cut'
refused 'path-clause 1 3 1 -1 below 1.3' 'named twice'
refused 'path-clause 1 3 1' 'below'
refused 'strike 0' 'earlier cut'

# forged SED-SCRIPT MESSAGE
forged() {
    sed -E "$1" "$proof" >bad
    ! cmp -s "$proof" bad || fail "$1 changes nothing"
    found=0
    mdt-verify --require-optimal bad >out 2>err || found=$?
    [ "$found" = 1 ] || [ "$found" = 3 ] || fail "exit $found after $1"
    has err "^mdt-verify: bad.*$2"
    lacks out 'it is optimal'
}
forged 's/hub 1 5 6 7 8/hub 1 5 7 6 8/' 'once round'
forged 's/around .*/around 1 1000 2 1000 3 1000 8 1/;s/ 1 2 3 4 around/ 2 1 3 4 around/' 'once round'
forged 's/around .*/around 1 1/' 'once round'
forged 's/cut 1 1 5 8 1 2/cut 1 1 5 1 8 2/' 'order of its list'
forged 's/cut 2 1 5 7 1 3/cut 2 1 5 6 1 3/' 'clause'
forged 's/path-clause 1 6 1 2/path-clause 1 6 1/' 'clause'
forged 's/path-clause 4 8 -3 -1/path-clause 4 8 3 -1/' 'clause'
forged '/certificate exclude/d' 'clause'
forged 's/striking -2 by/striking 2 by/' 'lemma does not follow'
forged '/lemma by/d' 'stops before'
forged 's/certificate path-clause 1 6.*/certificate clause 1 6 1 6/' 'either'

# Below the square root of 2, a square's diagonals need each other's bundle struck. The two clauses
# contradict each other only through a nesting, which holds within one hub and not across two.
square() {
    sed -n '/^mdt 1$/,/^certificate optimum/p' "$ROOT/formats/certificate.md"
    printf 'certificate %s\n' 'hub 1 1 2 3 4 around 1 1 3 1' 'hub 2 1 2 3 4 around 2 1 4 1' \
        'cut 1 1 1 2 3 4' "cut 2 $1 1 2 3 4" 'path-clause 1 3 1' 'path-clause 2 4 -2' 'lemma by 1 2'
    echo end
}
square 1 >nested
exits 0 mdt-verify --require-optimal nested
square 2 >apart
exits 1 mdt-verify apart
has err 'lemma does not follow'
