#!/bin/sh
# When mdt-loop takes up cuts, what the solver gets, and what becomes of users' stages.
. "$ROOT/tests/support/check.sh"

gap=$FIXTURES/gaps/contours-120.xy

# solves METHOD OPTION...
solves() {
    method=$1
    shift
    exits 0 mdt-loop --stats "$@" "$gap"
    has out '^dilation 1\.383952'
    has out '^status optimal$'
    has err "^method +$method\$"
}

solves cuts --certify
mdt-verify --require-optimal out >/dev/null
has out '^certificate path-clause '
solves cuts --no-presolve
solves cuts --threads 1
mv out one-thread
solves cuts --threads 3 --solver picosat
same out one-thread
mdt-gen uniform 300 | mdt-loop --stats >out 2>err
has err '^method +edge clauses$'
mdt-gen ngon 30 | MDT_SOLVER=cadical mdt-loop --stats >out 2>err
has err '^method +convex search$'
exits 2 mdt-loop --cuts --search binary "$gap"

# Each stage replays, and the last formula is one that takes a solver to refute.
solves cuts --trace trace
for stage in 1-delaunay 2-dilation 5-separate 6-cnf; do
    "mdt-${stage#*-}" "trace/$stage.in" | same - "trace/$stage.out"
done
for formula in trace/7-solver-*.in; do :; done
lacks "$formula" '^-?[0-9]* ?0 0$|^0$'
[ "$(wc -l <"$formula")" -gt 20 ] || fail 'the formula is trivial'
exits 20 picosat "$formula"
exits 4 mdt-loop --cuts --solver false "$gap"
lacks out '^status optimal'

# A stopped run has a lower bound, and a gap is kept.
mdt-loop --gap 0.02 "$FIXTURES/gaps/tracks-150.xy" >out
awk '$1 == "dilation" { high = $2 } $1 == "lower" { low = $2 }
    END { exit !(low <= 1.255442 && high >= 1.25544 && high <= 1.02 * low) }' out ||
    fail 'the gap is wrong'

# A user's stage sees no record of cuts unless the user asks for that.
printf '#!/bin/sh\ntee -a seen | "$@"\n' >spy
chmod +x spy
new='^(hub|cut|path-clause|strike|active|exclude|set cuts|set effort) '
solves cuts --stage 'dilation=./spy mdt-dilation'
lacks seen "$new"
mdt-gen lines 300 >five-lines
mdt-loop --stats five-lines >best 2>err
has err '^method +cuts$'
for stage in enum thresholds separate cnf; do
    exits 0 mdt-loop --stats --stage "$stage=./spy mdt-$stage" five-lines
    mdt-compare out -eq best
    has err "keeping to edge clauses because of your $stage stage"
    has err '^method +edge clauses$'
    lacks seen "$new"
done
exits 0 mdt-loop --no-cuts --stage cnf=mdt-cnf five-lines
lacks err 'edge clauses'
for stage in separate cnf; do
    exits 0 mdt-loop --stats --cuts --certify --stage "$stage=./spy mdt-$stage" five-lines
    mdt-compare out -eq best
    has err '^method +cuts$'
    mdt-verify --require-optimal out >/dev/null
done
has seen '^path-clause '

printf '0 0\n1 1\n3 3\n' | mdt-loop --cuts >out
has out '^status optimal$'
