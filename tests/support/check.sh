# shellcheck shell=sh
# Assertions for the test scripts. The first that fails ends the script.
set -eu

fail() {
    printf 'failed: %s\n' "$*" >&2
    exit 1
}

show() {
    for shown; do
        printf -- '--- %s\n' "$shown"
        head -n 12 -- "$shown"
    done >&2
}

# exits CODE COMMAND...: runs the command with its output in ./out and ./err.
exits() {
    expected_code=$1
    shift
    found_code=0
    "$@" >out 2>err || found_code=$?
    [ "$found_code" = "$expected_code" ] && return
    show out err
    fail "exit $found_code, not $expected_code: $*"
}

# has FILE PATTERN, lacks FILE PATTERN: a line matches the extended regular expression, or none.
has() {
    grep -Eaq -e "$2" -- "$1" && return
    show "$1"
    fail "$1 has no line like: $2"
}

lacks() {
    [ -e "$1" ] || fail "$1 is missing"
    ! grep -Ea -e "$2" -- "$1" >&2 || fail "$1 has a line like: $2"
}

# same FILE FILE
same() {
    cmp -s -- "$1" "$2" && return
    diff -u -- "$1" "$2" | head -n 24 >&2
    fail "$1 and $2 differ"
}

# equal FOUND EXPECTED [WHAT]
equal() {
    [ "$1" = "$2" ] || fail "${3:-value}: found '$1', expected '$2'"
}

# record TAG [FILE]: prints the fields of each record with that tag.
record() {
    sed -n "s/^$1 //p" -- "${2:--}"
}

# True in a sanitizer build, which cannot start under `ulimit -v`.
sanitized() {
    [ -n "${SANITIZED:-}" ]
}
