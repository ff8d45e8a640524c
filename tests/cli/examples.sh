#!/bin/sh
# Runs the examples of the documents. tests/README.md says how they are written.
. "$ROOT/tests/support/check.sh"

# Writes each command to N.sh and the lines shown after it to N.shown, and lists the numbers.
split_examples() {
    awk -v manual="$([ "${1%.md}" = "$1" ] && echo 1)" '
        manual ? /^\.(Bd -literal|Ed)/ : /^ *```/ {
            inside = manual ? /^\.Bd/ : !inside
            example = open = 0
            next
        }
        !inside { next }
        manual {
            gsub(/\\&/, "")
            # Versions of awk disagree about a backslash in the replacement of gsub.
            pieces = split($0, piece, /\\e/)
            $0 = piece[1]
            for (i = 2; i <= pieces; i++) $0 = $0 "\\" piece[i]
        }
        !open && /^\$ / {
            close(command); close(shown)
            print example = ++count
            command = count ".sh"; shown = count ".shown"
            printf "" >shown
            $0 = substr($0, 3)
            open = 1
        }
        open { print >command; open = /[|\\]$/; next }
        example { print >shown }' "$1"
}

# matches SHOWN FOUND: "..." stands for any lines, or at the end of a line for its rest.
matches() {
    awk 'function rest_matches(i, k) {
            for (; i <= shown && want[i] != "..."; i++) {
                if (k > found || !line_matches(want[i], have[k++])) return 0
            }
            if (i > shown) return k > found
            for (; k <= found + 1; k++) if (rest_matches(i + 1, k)) return 1
            return 0
        }
        function line_matches(pattern, line) {
            return sub(/\.\.\.$/, "", pattern) ? index(line, pattern) == 1 : pattern "" == line
        }
        { gsub(/[ \t]+/, " "); sub(/ $/, "") }
        FILENAME == ARGV[1] { want[++shown] = $0; next }
        { have[++found] = $0 }
        END { exit !rest_matches(1, 1) }' "$1" "$2"
}

# The commands of a document share a shell and a folder, which looks like a built checkout.
replay() (
    examples=$(mktemp -d)
    cd "$examples"
    numbers=$(split_examples "$1")
    mkdir -p work/tests
    ln -s "$BUILD" work/build
    ln -s "$ROOT/pipelines" work/pipelines
    ln -s "$FIXTURES" work/tests/fixtures
    cd work
    status=0
    for number in $numbers; do
        stem=$examples/$number
        new=$(sed -n 's/^cat \([[:alnum:]_.-]*\)$/\1/p' "$stem.sh")
        [ -z "$new" ] || [ -e "$new" ] || cp "$stem.shown" "$new"
        set +eu
        (exit "$status")
        # shellcheck source=/dev/null
        . "$stem.sh" >"$stem.found" 2>&1
        status=$?
        set -eu
        matches "$stem.shown" "$stem.found" && continue
        diff "$stem.shown" "$stem.found" | head -n 20 >&2
        fail "$1: $(cat "$stem.sh")"
    done
)

# The check itself must be able to fail.
verdict() {
    printf '%s\n' '```' '$ seq 4 |' '  cat' "$@" '```' >trial.md
    replay "$PWD/trial.md" 2>/dev/null && echo pass || echo fail
}
equal "$(verdict 1 2 3 4) $(verdict 1 ... 4) $(verdict ...)" 'pass pass pass'
equal "$(verdict 1 2 3) $(verdict 1 ... 3) $(verdict 1.0 ...) $(verdict)" 'fail fail fail fail'

# The tour meets most tools, and is enough for the slow sanitizer build.
set -- "$ROOT"/*.md "$ROOT"/formats/*.md "$ROOT"/man/*.[1-9]
if sanitized; then set -- "$ROOT/man/mdt.7"; fi
failed=0
for document; do
    case $document in */mdt-project.1) [ -x "$BUILD/bin/mdt-project" ] || continue ;; esac
    ! grep -q '^\$ ' "$document" || replay "$document" || failed=1
done
exit "$failed"
