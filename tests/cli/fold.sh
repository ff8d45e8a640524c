#!/bin/sh
# mdt-fold prints the state after all rounds as one round, and refuses a faulty stream.
. "$ROOT/tests/support/check.sh"

exits 0 mdt-fold "$FIXTURES/stream/rounds.mdt"
same out "$FIXTURES/stream/folded.mdt"
has err 'rounds.mdt:27: .*x-colour'
sed 's/$/\r/' "$FIXTURES/stream/rounds.mdt" | mdt-fold --quiet >out
same out "$FIXTURES/stream/folded.mdt"
cat "$FIXTURES/stream/folded.mdt" "$FIXTURES/stream/folded.mdt" | mdt-fold --quiet >out
for kind in edge label; do
    equal "$(record $kind out)" "$(record $kind "$FIXTURES/stream/folded.mdt")"
done
printf '%s\n' 'mdt 1' 'point 1 0 0' 'point 2 1 0' 'point 3 0 1' 'label 2 b' 'label 1 a' end >labelled
printf '%s\n' 'label 3 x' 'label 2 y' 'label 3 z' end | cat labelled labelled - >relabelled
for tool in cat mdt-delaunay; do
    equal "$($tool relabelled | mdt-fold | record label | sort | tr '\n' ,)" '1 a,2 y,3 z,' $tool
done

# voids RECORDS KIND...: a further round of these records leaves none of those kinds.
voids() {
    printf '%s\nend\n' "$1" | cat "$FIXTURES/stream/folded.mdt" - | mdt-fold --quiet >out
    shift
    for kind; do
        has "$FIXTURES/stream/folded.mdt" "^$kind( |\$)"
        lacks out "^$kind( |\$)"
    done
}
voids 'edge 1 3' dilation path status enclosure
voids 'remove 1 2' dilation path status enclosure
voids 'dilation inf' path
voids 'enumerated all below 2' candidate crossing supergraph certain impossible conflict
voids 'candidate 1 3' crossing supergraph certain impossible conflict
voids 'supergraph below 2' certain impossible conflict
voids 'clear crossing' crossing supergraph certain impossible conflict
voids 'clear edge' edge dilation path status
for kind in require bound threshold clause; do
    voids "clear $kind" "$kind"
done

# refuses RECORD CAUSE: the message names the file, the line and the cause.
refuses() {
    printf 'mdt 1\npoint 1 0 0\npoint 2 1 0\npoint 3 0 1\nedge 1 2\n%s\nend\n' "$1" >bad.mdt
    exits 3 mdt-fold bad.mdt
    has err "^mdt-fold: bad.mdt:6: .*$2"
    equal "$(wc -l <err) $(wc -c <out)" "1 0" "lines of message, bytes of output"
}
refuses 'mdt 4' 'version 4.*newer'
refuses 'edge 1 4' 'unknown point 4'
refuses 'edge 1 4294967298' 'number'
refuses 'edge 1 1' 'itself'
refuses 'edge 1' 'end of the line'
refuses 'edge 1 2 3' '"3"'
refuses 'point 4 5 5' 'new or has moved'
refuses 'point 1 nan 0' 'not a finite number'
refuses 'point 1 1e10000 0' 'out of range'
refuses "point 1 0.$(printf '%02001d' 1) 0" 'out of range'
refuses 'numbers double' 'already'
refuses 'path 1 2 1' 'ends where it starts'
refuses 'path 1 2 1 2 1 2 1 2' 'twice as long'
refuses 'bound 1.5' 'below or at-most'
refuses 'bound below 0.99' 'from 1'
refuses 'bound below 1,5' '"1,5"'
refuses 'clause 1 2 3 below 2' 'number'
refuses 'status good' 'optimal or stopped'
refuses 'set colour red' 'setting'
refuses 'clear point' 'edge, require'
refuses '<html>' 'a record'

# Wherever a round is cut, no result comes out.
size=$(($(wc -c <"$FIXTURES/stream/folded.mdt") - 2))
for length in $(seq "$size" -37 6); do
    head -c "$length" "$FIXTURES/stream/folded.mdt" >short.mdt
    exits 3 mdt-fold short.mdt
    lacks out .
done

# A line without an end is refused once it passes the limit.
{ printf 'mdt 1\nname ' && tr '\0' a </dev/zero; } | exits 3 mdt-fold
has err 'stdin:2: the line is longer than'
