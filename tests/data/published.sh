#!/bin/sh
# The default search matches each published optimum of up to 1,000 points, to the rounding.
. "$ROOT/tests/support/published.sh"

awk -F '\t' 'NR > 1 && $2 <= 1000' "$DATA/published.tsv" >rows
equal "$(wc -l <rows)" 159 rows
match_rows --quiet
