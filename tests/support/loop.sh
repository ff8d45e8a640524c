# shellcheck shell=sh
# For scripts that disturb mdt-loop.
. "$ROOT/tests/support/check.sh"

# Points on which the search needs several solver calls, with both answers.
mdt-gen uniform 100 --seed 3 >points
mkdir room

# eventually COMMAND...: it succeeds within a minute.
eventually() {
    for _ in $(seq 600); do
        "$@" && return
        sleep 0.1
    done
    fail "never true: $*"
}

# The loop runs in ./room, so any process that is still there came from it.
room_is_empty() {
    [ -z "$(find /proc/[0-9]*/cwd -maxdepth 0 -lname "$PWD/room" 2>/dev/null)" ]
}

nothing_left() {
    eventually room_is_empty
    equal "$(ls -A "$TMPDIR")" "" "temporary files"
}

# loop OPTION...: becomes mdt-loop on ./points, with the signals that a terminal's job has.
# Without presolving, every round calls the solver.
loop() {
    exec env --default-signal -C room mdt-loop --no-presolve "$@" ../points
}

# loop_exits CODE OPTION...
loop_exits() {
    expected_code=$1
    shift
    found_code=0
    (loop "$@") >out 2>err || found_code=$?
    [ "$found_code" = "$expected_code" ] || {
        show err
        fail "exit $found_code, not $expected_code: mdt-loop $*"
    }
    nothing_left
}

# ends_with CODE: the job whose process is $pid does, and leaves nothing behind.
ends_with() {
    code=0
    wait "${pid:?}" || code=$?
    equal "$code" "$1" "exit code"
    nothing_left
}

# The output is a triangulation with true claims, which do not include being optimal.
stopped_well() {
    equal "$(record status out)" stopped status
    has out '^lower '
    oracle result out points >/dev/null
}

# one_message PATTERN: the loop prints one line, and it names the culprit.
one_message() {
    has err "^mdt-loop: .*($1)"
    [ "$(grep -ac '^mdt-loop: ' err)" = 1 ] && return
    show err
    fail "more than one message"
}
