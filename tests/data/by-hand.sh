#!/bin/sh
# One turn of the ring by hand on berlin52 has a model, which leads to a triangulation.
. "$ROOT/tests/support/check.sh"

mdt-delaunay "$DATA/tsplib/berlin52.tsp" | mdt-dilation | mdt-enum | mdt-thresholds |
    mdt-cnf --model full >formula
exits 10 cadical <formula
mdt-solve formula | mdt-delaunay | mdt-dilation | mdt-fold >result
has result '^require '
oracle delaunay result
oracle result result
