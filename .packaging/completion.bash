# shellcheck shell=bash
# Completion for every mdt tool. The options come from the tool's own --help.

_mdt_words() {
    local tool=$1 word=$2 previous=$3 help value
    help=$("$tool" --help 2>/dev/null </dev/null) || return
    if [[ $word == -* ]]; then
        grep -oE -- '--[a-z][a-z-]*' <<<"$help" | sort -u
    elif [[ $previous == --* ]]; then
        value=$(sed -n "s/^  $previous \([^ ]*\).*/\1/p" <<<"$help")
        # A long list of choices is only in the message about a wrong one.
        [[ $value == FORMAT ]] &&
            value=$("$tool" "$previous=" 2>&1 </dev/null | sed -n 's/.* one of \([^,]*\),.*/\1/p')
        [[ $value == *'|'* ]] && echo "${value//|/ }"
    elif [[ ${tool##*/} == mdt-gen && $previous == "$tool" ]]; then
        sed -n 's/^  \([a-z]*\) [NW] .*/\1/p' <<<"$help"
    fi
}

_mdt() {
    mapfile -t COMPREPLY < <(compgen -W "$(_mdt_words "$@")" -- "$2")
}

# Where nothing is offered, bash completes file names.
complete -o default -F _mdt @COMMAND@
