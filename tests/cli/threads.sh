#!/bin/sh
# Output does not depend on the number of threads, on sets large enough to be split among them.
. "$ROOT/tests/support/check.sh"

mdt-gen uniform 9000 >scatter
mdt-gen grid 40 30 >lattice
mdt-gen clustered 2000 >clusters
for points in scatter lattice clusters; do
    mdt-fold "$points" | sed '$i bound below 1.39' >stream
    for stage in delaunay dilation enum thresholds separate cnf; do
        "mdt-$stage" --threads 1 stream >one
        "mdt-$stage" --threads 5 stream >five
        same one five
        mv one stream
    done
    mdt-loop --threads 1 "$points" >one
    mdt-loop --threads 5 "$points" >five
    same one five
done
