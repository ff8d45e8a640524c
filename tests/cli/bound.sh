#!/bin/sh
. "$ROOT/tests/support/check.sh"

# Either diagonal of this rectangle leaves a pair at 7/5.
printf '%s\n' '0 0' '4 0' '4 3' '0 3' >points
mdt-delaunay points | mdt-dilation >best
path=$(record path best)

exits 0 mdt-bound --below 1.25 points
equal "$(record bound out)" 'below 1.25'
lacks out '^(optimum|lower)'
mdt-dilation --bound 1.1 best >violated
has violated '^violation'
exits 0 mdt-bound --at-most 1.4 violated
equal "$(record bound out)" 'at-most 1.4'
lacks out '^violation'

exits 0 mdt-bound --beat best points
equal "$(record bound out)" "below path $path"
exits 0 mdt-bound --bisect best points
equal "$(record bound out)" 'below 1.2'
mdt-bound --refuted out >raised
equal "$(record optimum raised), $(record lower raised)" 'at-least 1.2, 1.2000000000000000000'
lacks raised '^bound'
exits 0 mdt-bound --bisect best --sigma 0.19 raised
equal "$(record bound out)" 'below 1.3'
exits 0 mdt-bound --bisect best --sigma 0.21 raised
equal "$(record bound out)" "below path $path"

# A lower bound never falls.
mdt-bound --below 1.1 raised | exits 0 mdt-bound --refuted
equal "$(record optimum out)" 'at-least 1.2'
mdt-bound --at-most 1.2 raised | exits 0 mdt-bound --refuted
equal "$(record optimum out)" 'above 1.2'

# A lower bound that is short of the dilation by 1e-30 proves nothing, and leaves no room to bisect.
mdt-bound --below 1.399999999999999999999999999999 points | mdt-bound --refuted >close
exits 0 mdt-bound --bisect best --sigma 0 close
equal "$(record bound out)" "below path $path"
exits 0 mdt-bound --result best close
equal "$(record status out), $(record lower out)" 'stopped, 1.3999999999999999999'
mdt-verify out

mdt-bound --below 1.4 points | mdt-bound --refuted >proof
exits 1 mdt-bound --beat best proof
same out /dev/null
exits 1 mdt-bound --quiet --bisect best proof
same err /dev/null
mdt-enum best | mdt-thresholds >cluttered
exits 0 mdt-bound --result cluttered proof
mdt-loop points >optimal
same out optimal

# An optimal result carries its lower bound in its status.
exits 1 mdt-bound --beat best optimal
exits 0 mdt-bound --below 1.3 optimal
equal "$(record optimum out)" "at-least path $path"
lacks out '^status'

echo '7 7' | mdt-delaunay | mdt-dilation >one
exits 0 mdt-bound --result one one
equal "$(record status out), $(record lower out)" 'optimal, 1.0000000000000000000'

# Claims that cannot all be true.
mdt-bound --at-most 1.4 points | mdt-bound --refuted | exits 3 mdt-bound --result best
has err 'best: it beats'
mdt-bound --at-most 1.4 best | exits 3 mdt-bound --refuted
has err 'meets the bound'
printf '%s\n' 'edge 1 3' 'edge 2 4' end | cat best - | mdt-dilation >complete
exits 3 mdt-bound --result complete points
printf '%s\n' '0 0' '4 0' '4 3' '0 4' | exits 3 mdt-bound --beat best
has err 'best: .*point'
mdt-delaunay points | exits 3 mdt-bound --beat - points
has err 'no path'
exits 3 mdt-bound --refuted points
sed '$d' proof | exits 3 mdt-bound --result best

exits 2 mdt-bound points
exits 2 mdt-bound --below 1.3 --refuted points
exits 2 mdt-bound --below 0.9 points
exits 2 mdt-bound --beat -

# A path that is not a worst one does not make a result optimal.
printf '%s %s\n' 0 0 1 0 1 1 0 1 | mdt-delaunay | sed 's/^end$/path 1 2\nend/' >flattered
exits 3 mdt-bound --result flattered flattered
has err 'a worse pair'
lacks out .
