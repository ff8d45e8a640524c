# shellcheck shell=sh
# What the scripts share: messages, options, signals, and running a stage so that no failure passes
# for an answer. The build copies this text into each of them.
set -eu
here=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
# Only a built script has the tools beside it. Beside its source, `parallel` is not GNU's.
if [ -f "$here/common.sh" ]; then PATH=$PATH:$here/../build/bin; else PATH=$here:$PATH; fi
me=${0##*/}
me=mdt-${me#mdt-}
work='' best='' children='' forking=false caught=''
temporary=${TMPDIR:-/tmp}/$me

die() {
    printf '%s: %s\n' "$me" "$2" >&2 || :
    exit "$1"
}

usage_error() {
    die 2 "$1 (see $me --help)"
}

# Answers --help and --version, if one is among the words before `--`.
answer_help() {
    for word; do
        case $word in
        -h | --help) usage || exit 5 ;;
        --version) version=$(mdt-fold --version) && echo "$me ${version#* }" || exit 5 ;;
        --) break ;;
        *) continue ;;
        esac
        exit 0
    done
}

absolute() {
    case $1 in /*) printf '%s\n' "$1" ;; *) printf '%s\n' "$PWD/$1" ;; esac
}

# From here on, a signal ends the children too. They must run in the background, since a shell
# heeds signals only between commands or in `wait`.
heed_signals() {
    for signal in HUP INT PIPE TERM; do
        # shellcheck disable=SC2064 # each trap keeps its own signal
        trap "interrupted $signal" "$signal"
    done
}

# Follows `forking=true` and a command with `&`. A signal that comes in between waits until here.
adopt() {
    children="$children $!" forking=false
    [ -z "$caught" ] || interrupted "$caught"
}

interrupted() {
    caught=$1
    if "$forking"; then return 0; fi
    trap '' HUP INT PIPE TERM
    # shellcheck disable=SC2086 # a list
    [ -z "$children" ] || { kill $children || :; wait; } 2>/dev/null
    print_best || :
    rm -rf "$work"
    trap - "$1"
    kill -s "$1" $$
}

print_best() {
    [ ! -f "$best" ] || mdt-bound --result "$best" "$state"
}

# make_work STEM: makes the folder $work, whose path starts so, and sees that neither it nor a child
# outlives the script.
make_work() {
    trap 'rm -rf "$work"' EXIT
    heed_signals
    { true 3<&0; } 2>/dev/null || exec </dev/null # `capture` needs an open standard input
    work=$(mktemp -d "$(absolute "$1").XXXXXXXX") || exit 5
    state=$work/state best=$work/best
}

# capture COMMAND...: leaves its output in $work/out and its exit code in $code.
capture() {
    code=0 forking=true
    { "$@" <&3 3<&- & } 3<&0 >"$work/out" || exit 5
    adopt
    wait $! || code=$?
    children=''
}

# The rest is for the scripts that drive stages.

# failed TOOL: ends the script. What the culprit said before may have been wrong too, so the best
# triangulation is printed with no lower bound. Before there is one, bad input is the user's.
failed() {
    [ "$code" != 3 ] || [ -f "$best" ] || exit 3
    [ ! -f "$best" ] ||
        mdt-bound --result "$best" "$work/points" | sed 's/^status .*/status stopped/' || :
    case $code in 4 | 5) exit "$code" ;; *) die 4 "$1 failed with exit $code" ;; esac
}

stalled() {
    echo "$me: the stages make no progress: $1" >&2
    code=4
    failed
}

# read_points ARGUMENT...: makes the points of the script's FILE the state. Whatever else a stream
# claims is left behind, unproved.
read_points() {
    capture mdt-fold "$@"
    case $code in 0) ;; 2) exit 2 ;; *) failed mdt-fold ;; esac
    LC_ALL=C grep -E '^(mdt|numbers|name|crs|original-crs|point|label|height|original|boundary|constraint|keep|forbid|end)( |$)' "$work/out" >"$work/points" &&
        cp "$work/points" "$state" || exit 5
}

# An option is known if the usage text lists it.
is_known() {
    case $1 in -- | -) ;; -*) usage | grep -Fq -e "  ${1%%=*} " ;; esac
}

# start ARGUMENT...: takes the command line, and reads the points.
start() {
    left=$# files=0 file=-
    unset threads time_limit
    while [ "$left" -gt 0 ]; do
        word=$1 left=$((left - 1))
        shift
        answer_help "$word"
        is_known "$word" || usage_error "unknown option \"$word\""
        case $word in
        --)
            files=$((files + left))
            [ "$left" != 1 ] || { file=$1 && shift; }
            left=0
            ;;
        --solver=*) export MDT_SOLVER="${word#*=}" ;;
        --sigma=*) sigma=${word#*=} ;;
        --threads=*) threads=${word#*=} ;;
        --time-limit=*) time_limit=${word#*=} ;;
        --quiet | --constrained | --*=*) set -- "$@" "$word" ;;
        --*)
            [ "$left" -gt 0 ] || usage_error "$word needs a value"
            word=$word=$1
            shift
            set -- "$word" "$@"
            ;;
        *) file=$word files=$((files + 1)) ;;
        esac
    done
    [ "$files" -le 1 ] || usage_error 'expected at most one FILE'
    [ "$files" = 1 ] || [ ! -t 0 ] || { usage >&2 && exit 2; }
    [ -z "${sigma+set}" ] || mdt-bound --sigma "$sigma" --version >/dev/null 2>&1 || [ $? != 2 ] ||
        usage_error "--sigma needs a number from 0 up, not \"$sigma\""
    [ -z "${threads+set}${time_limit+set}" ] ||
        mdt-loop --threads "${threads-1}" --time-limit "${time_limit-1}" --version >/dev/null || exit 2
    make_work "$temporary"
    read_points "$@" -- "$file"
}

# The end of a usage text.
common_options() {
    cat <<'END'
  --quiet                print no notes on stderr
  --format FORMAT        the format of FILE, if its content does not tell
  --columns X,Y[,LABEL]  the columns to read, by name or by number from 1
  --height COLUMN        the column of heights, if not z, elevation or height
  --decimal point|comma  the decimal mark of the input
  --encoding NAME        the input's encoding, such as cp1251 or shift_jis
  --constrained          take the lines of FILE as constraints, and its polygons as the domain
  --help, --version
END
}

# accept TOOL: true if it succeeded, and its output is then the state; false if it said no.
accept() {
    case $code in
    0) mv "$work/out" "$state" || exit 5 ;;
    1) return 1 ;;
    *) failed "$1" ;;
    esac
}

# try TOOL ARGUMENT...: runs the tool on the state.
try() {
    capture "$@" "$state"
    accept "$1"
}

# step TOOL ARGUMENT...: the same for a tool that cannot say no.
step() {
    try "$@" || failed "$1"
}

# holds A RELATION B
holds() {
    capture mdt-compare "$@"
    [ "$code" -le 1 ] || failed mdt-compare
    return "$code"
}

# solve MDT-CNF-OPTION...: true if the formula has a model, whose edges the state then requires;
# false only if the solver proves that it has none.
solve() {
    capture mdt-cnf "$@" "$state"
    [ "$code" = 0 ] || failed mdt-cnf
    ! cmp -s "$work/out" "$work/formula" || stalled 'the formula is the same as before'
    mv "$work/out" "$work/formula" || exit 5
    capture mdt-solve --quiet "$work/formula"
    accept mdt-solve
}

has_violation() {
    grep -Eq '^(violation|unjoined) ' "$state"
}

# Forbidden edges can leave the first graph in pieces. mdt-loop finds one that is not, if any is.
connect() {
    grep -q '^dilation inf' "$state" || return 0
    capture mdt-loop --quiet --gap 1e100 "$work/points"
    [ "$code" = 0 ] || failed mdt-loop
    LC_ALL=C grep -Ev '^(optimum|lower|status) ' "$work/out" >"$state" || exit 5
}

keep_as_best() {
    [ ! -f "$best" ] || holds "$state" -lt "$best" || stalled 'the new triangulation is no better'
    cp "$state" "$work/out" && mv "$work/out" "$best" || exit 5
}

print_result() {
    capture mdt-bound --result "$best" "$state"
    [ "$code" = 0 ] || failed mdt-bound
    rm "$best"
    cat "$work/out" || exit 5
}
