#!/bin/sh
# On a terminal, mdt-loop shows its progress and a summary, and a bare tool its synopsis.
. "$ROOT/tests/support/check.sh"

on_terminal() {
    script --quiet --return --command "$1" /dev/null
}

mdt-gen uniform 30 >points
printf '#!/bin/sh\nsleep 0.4\nexec cadical -q\n' >slow-solver
chmod +x slow-solver

exits 0 on_terminal 'mdt-loop --solver ./slow-solver points >result'
has out '^ +seconds +phase +lower +upper +gap'
has out '[0-9.]+ +edge clauses +1\.[0-9]+ +1\.[0-9]+ +[0-9.]+ %'
tr '\r' '\n' <out | grep -v '^mdt-loop' >lines
lacks lines '.{81}'
has out 'mdt-loop: 30 points, .*proved optimal'
exits 0 mdt-loop points
same out result
exits 0 on_terminal 'mdt-loop --quiet --solver ./slow-solver points >result'
lacks out .

for tool in delaunay dilation enum thresholds separate cnf solve fold loop; do
    exits 2 on_terminal "mdt-$tool"
    has out "^usage: mdt-$tool "
done
