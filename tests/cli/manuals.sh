#!/bin/sh
# Every command has a manual page that names all its options, and the tour leads to it.
. "$ROOT/tests/support/check.sh"

# These are described once, in mdt(7).
common='help|version|threads|quiet|format|columns|height|decimal|encoding|constrained'

for command in "$BUILD"/bin/mdt-*; do
    name=${command##*/}
    page=$ROOT/man/$name.1
    [ -f "$page" ] || page=$(grep -lE "^\.Nm $name( ,)?$" "$ROOT"/man/*.1) || fail "$name has no page"
    has "$ROOT/man/mdt.7" "Xr $(basename "$page" .1) 1"
    exits 0 "$command" --help
    sed -n 's/^  --\([a-z-]*\).*/\1/p' out | grep -Evx "$common" >options || :
    while read -r option; do has "$page" "Fl -$option( |$)"; done <options
done
