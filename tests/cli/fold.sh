#!/bin/sh
# mdt-fold prints the state after all rounds as one round.
. "$ROOT/tests/support/check.sh"

cat >rounds <<'END'
mdt 1
numbers decimal
point 1 0 0
point 2 1 0
point 3 0 1
edge 1 2
edge 1 3
end
remove 1 2
edge 2 3
end
END
exits 0 mdt-fold rounds
equal "$(record edge out | xargs)" "1 3 2 3"
equal "$(grep -c '^end$' out)" 1

sed '$d' rounds >cut-short
exits 3 mdt-fold cut-short
lacks out '^end$'
