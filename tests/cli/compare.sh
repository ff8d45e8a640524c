#!/bin/sh
. "$ROOT/tests/support/check.sh"

measure() {
    mdt-delaunay | mdt-dilation >"$1"
}

# order A B CODES: the exit codes for -lt, -le, -eq, -ne, -ge and -gt.
order() {
    codes=''
    for relation in -lt -le -eq -ne -ge -gt; do
        code=0
        mdt-compare "$1" "$relation" "$2" || code=$?
        codes=$codes$code
    done
    equal "$codes" "$3" "$1 against $2"
}
less=001011 tie=100101 more=111000

printf '%s\n' '0 0' '1 0' '1 1' '0 1' | measure square
printf '%s\n' '0 0' '0.3 0.4' '-0.1 0.7' '-0.4 0.3' | measure 'turned square'
printf '%s\n' '0 0' '4 0' '4 3' '0 3' | measure ./-oblong
echo '5 5' | measure point
printf '%s\n' '0 0' '1 0' | mdt-dilation >apart

order square 'turned square' $tie
order -oblong square $less
order square -oblong $more
exits 0 mdt-compare -oblong -eq 1.4
exits 0 mdt-compare 14e-1 -eq -oblong
exits 0 mdt-compare -oblong -lt 1.40000000000000000000000000000000000000001
# The root of 2 goes on ...69807856967187537694807317667973799073.
exits 0 mdt-compare square -gt 1.41421356237309504880168872420969807856967187537694807317667973799
exits 0 mdt-compare square -lt 1.41421356237309504880168872420969807856967187537694807317667973800
exits 0 mdt-compare point -eq 1
exits 0 mdt-compare 0 -lt point
exits 0 mdt-compare -2 -lt -1.5
exits 0 mdt-compare apart -gt square
exits 0 mdt-compare apart -eq inf
exits 0 mdt-compare 1e100 -lt apart

# These two print the same 20 digits.
mdt-loop "$FIXTURES/geometry/near-tie-grid.xy" >grid
mdt-loop "$FIXTURES/geometry/near-tie-octagon.xy" >octagon
equal "$(record dilation grid)" "$(record dilation octagon)"
exits 0 mdt-compare grid -lt octagon

# The printed digits decide nothing, and the last round counts.
sed 's/^dilation .*/dilation 1.0/' square | exits 0 mdt-compare - -gt 1.41
printf '%s\n' 'edge 1 3' 'edge 2 4' end | cat square - | mdt-dilation | exits 0 mdt-compare 1 -eq -

# A fault is never "false".
mdt-delaunay square >unmeasured
exits 3 mdt-compare unmeasured -lt 2
has err 'unmeasured: .*no path'
exits 3 mdt-compare square -lt missing
has err missing
sed '$d' square | exits 3 mdt-compare - -lt 2
exits 2 mdt-compare square -lt nan
exits 2 mdt-compare - -lt -
exits 2 mdt-compare square -lt
exits 2 mdt-compare square lt square
exits 2 mdt-compare square square
exits 2 mdt-compare square -lt square square
exits 2 mdt-compare
