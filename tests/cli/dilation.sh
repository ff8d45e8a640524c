#!/bin/sh
# Graphs that are not connected, where a shortcut of mdt-dilation could miss that.
. "$ROOT/tests/support/check.sh"

mdt-gen uniform 300 --seed 1 | mdt-delaunay >whole
for lone in 7 100 250; do
    grep -Ev "^edge ($lone .*|.* $lone)\$" whole >apart
    exits 0 mdt-dilation --bound 1.05 apart
    equal "$(record dilation out)" inf
done

printf '%s\n' 'mdt 1' 'point 1 1 0' 'point 2 0 1' end 'edge 1 2' end | exits 0 mdt-dilation
equal "$(record dilation out | xargs)" 'inf 1.0000000000000000000'

# The first source to be searched has no neighbour to serve as a bridge.
exits 0 mdt-dilation "$FIXTURES/stream/no-bridges.mdt"
equal "$(record dilation out)" inf

# An approximate answer must not hide a worse pair of its source, with or without an earlier round.
mdt-delaunay "$FIXTURES/stream/approximate.mdt" >rounds
mdt-dilation rounds | mdt-fold >kept
mdt-fold rounds | mdt-dilation >fresh
has fresh '^violation 17 .* 63$'
equal "$(record violation fresh)" "$(record violation kept)"

# Point 3 is reached by way of 4, so its ratio is high but its level low. It must not shield 4.
printf '%s\n' 'mdt 1' 'point 1 0 0' 'point 2 1e9 0' 'point 3 1.1e9 1' 'point 4 2e9 7000' \
    'point 5 -2e9 1e9' 'point 6 -1e9 1e9' 'edge 1 2' 'edge 2 4' 'edge 3 4' 'edge 1 5' 'edge 1 6' \
    'bound below 1' end 'bound below 1.000000000003' end >rounds
mdt-dilation --threads 1 rounds | mdt-fold >kept
has kept '^violation 1 2 4$'
