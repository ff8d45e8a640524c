#!/bin/sh
# What mdt-verify says, and the pair that it names, do not depend on the threads.
. "$ROOT/tests/support/check.sh"

mdt-gen holes 50 | mdt-delaunay | mdt-dilation >good
exits 0 mdt-verify --threads 1 good
mv out alone
exits 0 mdt-verify --threads 4 good
same out alone

sed "/^dilation/d; s/^path.*/path $(record edge good | sed -n 1p)/" good >bad
exits 1 mdt-verify --threads 1 bad
has err 'a worse pair'
mv err alone
exits 1 mdt-verify --threads 4 bad
same err alone
