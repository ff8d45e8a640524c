#!/bin/sh
# Saved results of the formats `mdt 1` and `mdt 2` stay readable and true.
. "$ROOT/tests/support/check.sh"

for status in optimal stopped; do
    saved=$FIXTURES/stream/$status.mdt
    exits 0 mdt-fold "$saved"
    same out "$saved"
    exits 0 mdt-verify "$saved"
    exits 0 mdt-dilation "$saved"
    equal "$(record dilation out)" "$(record dilation "$saved")"
    exits 0 mdt-loop --start "$saved" "$saved"
    equal "$(record dilation out)" "$(record dilation "$FIXTURES/stream/optimal.mdt")"
    equal "$(record point out)" "$(record point "$saved")"
done

exits 0 mdt-fold "$FIXTURES/stream/settings.mdt"
same out "$FIXTURES/stream/settings.mdt"

saved=$FIXTURES/stream/domain.mdt
exits 0 mdt-fold "$saved"
same out "$saved"
exits 0 mdt-verify --require-optimal "$saved"
exits 0 mdt-loop "$saved"
equal "$(record dilation out)" "$(record dilation "$saved")"

exits 0 mdt-fold "$FIXTURES/stream/projected.mdt"
same out "$FIXTURES/stream/projected.mdt"
exits 0 mdt-verify --require-optimal "$FIXTURES/certificate/hull.mdt"
exits 0 mdt-verify --require-lower 1.4308 "$FIXTURES/certificate/regular.mdt"
