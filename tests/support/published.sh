# shellcheck shell=sh
. "$ROOT/tests/support/check.sh"

# match_rows OPTION...: mdt-loop solves each of ./rows, which are lines of published.tsv.
match_rows() {
    while read -r name points dilation _ file; do
        # The table says 1.3324, but these points have a triangulation of dilation 1.3305634143.
        [ "$name" != us-night-0000500 ] || dilation=1.3306
        exits 0 mdt-loop "$@" "$DATA/$file"
        found=$(awk '$1 == "point" { count++ } $1 == "dilation" { value = $2 } $1 == "status" {
            printf "%d %.4f %s", count, value, $2 }' out)
        equal "$found" "$points $dilation optimal" "$name $*"
        mv out result
        exits 0 mdt-verify result
    done <rows
}
