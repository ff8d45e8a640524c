#!/bin/sh
. "$ROOT/tests/support/check.sh"

# offers COMMAND WORD PREVIOUS
offers() {
    bash -c '. "$0" && _mdt "$@"; echo "${COMPREPLY[*]}"' "$ROOT/.packaging/completion.bash" "$@"
}
equal "$(offers mdt-draw --z mdt-draw)" --zoom
equal "$(offers mdt-convert geo --to)" 'geojson geojson-edges geojson-triangles'
equal "$(offers mdt-convert '' --numbering)" '0 1 labels'
equal "$(offers mdt-loop bin --search)" binary
equal "$(offers mdt-gen cl mdt-gen)" 'clustered clouds'
equal "$(offers mdt-loop us mdt-loop)" '' 'a file name'
