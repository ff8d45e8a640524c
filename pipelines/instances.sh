# shellcheck shell=sh disable=SC2034,SC2154 # it shares variables with common.sh and the scripts
# What mdt-table and mdt-jobs share: solving one instance, and its row of the table. An instance is
# a file of a folder, or with `features` one that mdt-split has made. It follows common.sh.
features=false project=false long=false quiet=false
tab=$(printf '\t')

# Takes the options of the command line.
heed_options() {
    for word; do
        case $word in --project) project=true ;; --long) long=true ;; --quiet) quiet=true ;; esac
    done
    "$project" || for word; do
        case ${word%%=*} in --from | --to | --swap-axes) usage_error "${word%%=*} is for mdt-project, and needs --project" ;; esac
    done
}

# select_options TOOL FUNCTION OPTION...: calls the function with the tool, and with those of the
# options that are meant for it.
select_options() {
    tool=$1 caller=$2 valued=false reader=mdt-loop
    shift 2
    ! "$project" || reader=mdt-project
    for word; do
        shift
        if "$valued"; then
            valued=false
        else
            case $word in --from | --to | --format | --encoding | --columns | --height | --decimal) valued=true ;; esac
            case ${word%%=*} in
            --project | --long) owner=$me ;;
            --from | --to | --swap-axes) owner=mdt-project ;;
            --format | --encoding) if "$features"; then owner=mdt-split; else owner=$reader; fi ;;
            --columns | --height | --decimal | --constrained) owner=$reader ;;
            *) owner=mdt-loop ;;
            esac
        fi
        [ "$owner" != "$tool" ] || set -- "$@" "$word"
    done
    "$caller" "$tool" "$@"
}

# A feature of WKT with a misspelt type must not pass for a table.
on_input() {
    case $features:$input in true:*.wkt) set -- "$@" --format wkt ;; esac
    capture "$@" -- "$input"
}

into_features() {
    capture "$@" -- "$input" "$work/features"
}

into_planes() {
    case $batch in *.wkt) set -- "$@" --format wkt ;; esac
    set -- "$@" --into "$work/planes" --
    for member in $batch; do set -- "$@" "$input/$member"; done
    capture "$@"
}

# run_tool TOOL FILE OPTION...
run_tool() {
    tool=$1 input=$2
    shift 2
    select_options "$tool" on_input "$@"
}

# project_ahead FOLDER NAMES OPTION...: mdt-project takes far longer to start than to project a
# small feature, so it gets several at once. solve_instance deals with any that are left.
project_ahead() {
    input=$1 batch=$2
    shift 2
    rm -rf "$work/planes" && mkdir "$work/planes" || exit 5
    select_options mdt-project into_planes "$@" 2>"$work/planes/log"
    case $code in 0 | 3) ;; *) rm -rf "$work/planes" || exit 5 ;; esac
}

# split_features FILE OPTION...: fills the folder $work/features, in which `list` has a line for each
# file. A mistake in the options ends the script here, and not once for each feature.
split_features() {
    input=$1
    shift
    select_options mdt-split into_features "$@" 2>"$work/log"
    [ "$code" = 0 ] && "$quiet" || cat "$work/log" >&2 || :
    case $code in 0) ;; 2 | 3 | 5) exit "$code" ;; *) die 4 "mdt-split failed with exit $code" ;; esac
    mv "$work/out" "$work/features/list" || exit 5
    read -r first _ <"$work/features/list"
    run_tool mdt-loop /dev/null "$@" --version 2>"$work/log"
    [ "$code" = 2 ] || ! "$project" || run_tool mdt-project "$work/features/$first" "$@" 2>"$work/log"
    case $code in 2 | 126 | 127) tail -n 1 "$work/log" >&2 || : ;; *) return 0 ;; esac
    exit $((code == 2 ? 2 : 4))
}

# Sets $now, in hundredths of a second. Without Linux's clock it counts whole seconds.
read_clock() {
    if [ -r /proc/uptime ] && read -r now _ </proc/uptime; then
        now=$((${now%.*} * 100 + 1${now#*.}))
    else
        now=$(($(date +%s) * 100))
    fi
}

# solve_instance FILE OPTION...: like `capture`. It also sets $ending, the last line for its log.
solve_instance() {
    instance=$1 code=0
    shift
    read_clock
    began=$now
    if [ -f "$work/planes/${instance##*/}.mdt" ]; then
        while IFS= read -r note; do
            case $note in *"/${instance##*/}:"*) printf '%s\n' "$note" >&2 || : ;; esac
        done <"$work/planes/log"
        instance=$work/planes/${instance##*/}.mdt
    elif "$project"; then
        run_tool mdt-project "$instance" "$@"
        instance=$work/plane
        [ "$code" != 0 ] || mv "$work/out" "$instance" || exit 5
    fi
    [ "$code" != 0 ] || run_tool mdt-loop "$instance" "$@"
    read_clock
    hundredths=$(((now - began) % 100 + 100))
    ending="exit $code after $(((now - began) / 100)).${hundredths#1} s"
}

print_heading() {
    heading='name status dilation lower'
    ! "$features" || heading="$heading feature id"
    ! { "$features" || "$long"; } || heading="$heading reason"
    ! "$long" || heading="$heading points edges seconds distortion-%"
    echo "$heading" | tr ' ' '\t' || exit 5
}

# print_rows RESULTS LOGS: takes a line with tabs for each instance. It has `done`, `failed` or
# `missing`; the name of its result and log in those folders, less the suffix; and its line of the
# list of features, or else its name. Their notes are added to $work/notes, for print_notes.
print_rows() {
    results=$1 logs=$2 notes=$work/notes LC_ALL=C awk -F '\t' -v OFS='\t' \
        -v features="$features" -v long="$long" '
        BEGIN { explained = features == "true" || long == "true" }
        # Without the tool and the file. A feature is the first of its file, and has only one line.
        function bare(message,    at) {
            sub(/^mdt-[a-z]*: /, "", message)
            if (!(at = index(message, "/" $3 ":")))
                return message
            message = substr(message, at + length($3) + 2)
            if (features != "true")
                return sub(/^ /, "", message) ? message : "line " message
            sub(/^[0-9]*:? /, "", message)
            gsub(/feature 1( \("[^"]*"\))?/, "this feature", message)
            gsub(/this feature, ring/, "ring", message)
            return message
        }
        function read_result(file,    line) {
            while ((getline line <file) > 0) {
                split(line, words, " ")
                if (words[1] == "point" || words[1] == "edge") field[words[1]]++
                else field[words[1]] = words[2]
            }
            close(file)
            if ("point" in field) field["edge"] += 0
        }
        function read_log(file,    line, last) {
            while ((getline line <file) > 0) {
                if (line ~ /^exit [0-9]+ after [0-9.]+ s$/) {
                    split(line, words, " ")
                    field["exit"] = words[2]
                    field["seconds"] = words[4]
                    continue
                }
                gsub(/[[:cntrl:]]/, "?", line)
                if (last != "") print name, field["distortion"], last >>ENVIRON["notes"]
                last = bare(line)
                if (sub(/.*planar one by (up to )?/, "", line)) field["distortion"] = line ~ /%$/ ? substr(line, 1, length(line) - 2) : "inf"
            }
            close(file)
            if (field["exit"] + 0) field["reason"] = last == "" ? "exit " field["exit"] : last
            else if (last != "") print name, field["distortion"], last >>ENVIRON["notes"]
        }
        {
            split("", field)
            number = $3 + 0
            name = features != "true" ? $3 : $5 != "" ? $5 : $4 != "" ? $4 : number
            if ($1 != "missing") read_result(ENVIRON["results"] "/" $2 ".mdt")
            read_log(ENVIRON["logs"] "/" $2 ".log")
            if ($1 == "done" || !explained) field["reason"] = ""
            if ($1 != "done") field["status"] = field["reason"] != "" ? "failed" : $1
            row = name OFS field["status"] OFS field["dilation"] OFS field["lower"]
            if (features == "true") row = row OFS number OFS $4
            if (explained) row = row OFS field["reason"]
            if (long == "true") row = row OFS field["point"] OFS field["edge"] OFS field["seconds"] OFS field["distortion"]
            print row
        }' || exit 5
}

# Thousands of features have the same few notes, but for numbers and plurals. Each kind is printed once, for
# the feature with the most distortion. Those that every polygon and every attribute get are left out.
print_notes() {
    "$quiet" || [ ! -f "$work/notes" ] || LC_ALL=C awk -F '\t' -v me="$me" '
        /as is normal where a ring closes|mdt-convert --join/ { next }
        {
            kind = $3
            gsub(/[-0-9.s]/, "", kind)
            size = $2 == "inf" ? 1e300 : $2 + 0
            if (!count[kind]++) kinds[++total] = kind
            else if (size <= most[kind]) next
            most[kind] = size; name[kind] = $1; text[kind] = $3
        }
        END {
            for (i = 1; i <= total; i++) {
                kind = kinds[i]
                print me ": " (name[kind] == "" ? "" : name[kind] ": ") text[kind] \
                    (count[kind] > 1 ? " (and likewise for " (count[kind] - 1) " more)" : "")
            }
        }' "$work/notes" >&2 || :
}
