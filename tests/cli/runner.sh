#!/bin/sh
# tests/run counts a skipped test as neither passed nor failed.
. "$ROOT/tests/support/check.sh"

mkdir tests build
cp "$ROOT/tests/run" tests
echo true >tests/passes.sh
echo 'echo "skipped: no use here"; exit 77' >tests/skips.sh
echo 'exit 77' >tests/gives-no-reason.sh

exits 0 env BUILD=build tests/run tests/passes.sh tests/skips.sh
has out '^skip skips \(no use here\)$'
has out '^1 skipped$'
equal "$(tail -n 1 out)" '1 passed, 0 failed'
exits 1 env BUILD=build tests/run tests/skips.sh tests/gives-no-reason.sh
equal "$(tail -n 1 out)" '0 passed, 1 failed'
