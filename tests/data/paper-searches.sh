#!/bin/sh
# The paper's two searches, with its full model, match the TSPLIB rows of up to 200 points.
. "$ROOT/tests/support/published.sh"

awk -F '\t' '$2 <= 200 && $5 ~ /^tsplib/' "$DATA/published.tsv" >rows
equal "$(wc -l <rows)" 35 rows
match_rows --search incremental --model full
match_rows --search binary --model full
