#!/bin/sh
# No failure of a tool passes for an answer in the scripts, and they leave nothing behind.
. "$ROOT/tests/support/check.sh"

if sanitized; then
    echo 'skipped: all that is tested here is shell'
    exit 77
fi

# These points need every tool: the start is not optimal, and the proof has path clauses.
mdt-gen uniform 20 --seed 5 >points
mkdir fakes

# fake NAME BODY: the scripts in pipelines/ look on PATH, where this now comes first.
fake() {
    rm -f fakes/*
    printf '#!/bin/sh\n%s\n' "$2" >"fakes/$1"
    chmod +x "fakes/$1"
}

# stops CODE MESSAGE
stops() {
    exits "$1" env PATH="$PWD/fakes:$PATH" "$ROOT/pipelines/$script" points
    has err "$2"
    lacks out '^status optimal'
    equal "$(ls -A "$TMPDIR")" '' 'temporary files'
}

# Exit 1 is an answer only from the tools that are asked a question.
script=binmdt
for tool in fold delaunay dilation enum thresholds separate cnf; do
    fake "mdt-$tool" 'exit 1'
    stops 4 "^mdt-$script: mdt-$tool failed"
done
for tool in solve compare bound; do
    fake "mdt-$tool" 'kill -s KILL $$'
    stops 4 "^mdt-$script: mdt-$tool failed"
done

script=incmdt
fake mdt-cnf 'echo "no room" >&2; exit 5'
stops 5 'no room'
# shellcheck disable=SC2016 # the fake expands it
fake mdt-separate 'for file; do :; done; cat "$file"'
stops 4 'no progress'
for solver in 'exit 1' 'exit 20' 'echo "s UNSATISFIABLE"'; do
    fake cadical "$solver"
    stops 4 'SAT solver'
done
has out '^status stopped'
mdt-verify out >/dev/null
exits 5 env TMPDIR=/dev/null/nowhere mdt-incmdt points
exits 5 sh -c 'mdt-estimate points >/dev/full'

# A signal ends the solver too, and the best so far is printed.
fake solver 'echo $$ >started; exec sleep 100'
for signal in TERM:143 HUP:129 INT:130; do
    rm -f started
    env --default-signal mdt-binmdt --solver fakes/solver points >out &
    while [ ! -s started ]; do sleep 0.05; done
    kill -s "${signal%:*}" $!
    code=0
    wait $! || code=$?
    equal "$code" "${signal#*:}" "exit after $signal"
    has out '^status stopped'
    mdt-verify out >/dev/null
    ! kill -0 "$(cat started)" 2>/dev/null || fail 'the solver still runs'
    equal "$(ls -A "$TMPDIR")" '' 'temporary files'
done
