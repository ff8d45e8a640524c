#!/bin/sh
# A new user's slips get a message that says what to do.
. "$ROOT/tests/support/check.sh"

mdt-gen uniform 100 --seed 3 >points
mdt-loop points >saved
exits 0 mdt-loop saved
has err 'edges are not used; --start'
exits 0 mdt-loop --start saved
lacks err 'not used'

mdt-delaunay points | mdt-dilation | mdt-enum | mdt-thresholds | mdt-separate | mdt-cnf >formula
exits 3 mdt-delaunay formula
has err 'this is a formula.*mdt-solve'
exits 10 cadical formula
mv out answer
exits 3 mdt-solve <answer
has err 'mdt-solve --answer - FORMULA'
exits 0 mdt-solve --answer - formula <answer
exits 3 mdt-delaunay answer
has err 'mdt-solve --answer'
exits 3 mdt-solve saved
has err 'through mdt-cnf'
mdt-draw saved >picture
mdt-verify saved >report
for file in picture report; do
    exits 3 mdt-loop "$file"
    has err "this is .*$file"
done

for word in --timelimit --time_limit=3 --time -time-limit; do
    exits 2 mdt-loop "$word" points
    has err 'did you mean --time-limit'
done
exits 2 mdt-loop --frobnicate
lacks err 'did you mean'

exits 0 mdt-loop --stage 'enum=mdt-enum | grep -v ^candidate' points
has err 'rests on .*enum.*--certify'
exits 4 mdt-loop --certify --stage 'enum=mdt-enum | grep -v ^candidate' points
lacks out '^status optimal'
exits 0 mdt-loop --certify --stage enum=mdt-enum points
lacks err 'rests on'

# Only Kissat 4 and later get the option that they alone know.
cat >kissat <<'END'
#!/bin/sh
[ "${1-}" != --version ] || exec echo "$VERSION"
echo "got $*" >arguments
exec cadical -q
END
chmod +x kissat
for VERSION in sc2021 3.1.1 4.0.2 10.0.0; do
    export VERSION
    exits 0 mdt-solve --solver ./kissat formula
    case $VERSION in 4.* | 10.*) has arguments '^got --lucky=0$' ;; *) has arguments '^got $' ;; esac
done

# An option for point files that comes too late in a pipeline.
cat >park.json <<'END'
{"type": "FeatureCollection", "features": [
 {"type": "Feature", "geometry": {"type": "Polygon", "coordinates": [[[0,0], [4,2], [8,0], [4,9], [0,0]]]}},
 {"type": "Feature", "properties": {"name": "Gate"}, "geometry": {"type": "Point", "coordinates": [8,0]}},
 {"type": "Feature", "properties": {"name": "Door"}, "geometry": {"type": "Point", "coordinates": [8,0]}},
 {"type": "Feature", "properties": {"name": "Oak"}, "geometry": {"type": "Point", "coordinates": [4,5]}}]}
END
mdt-fold --quiet park.json >loose.mdt
for option in --constrained --columns=x,y; do
    exits 0 mdt-loop "$option" loose.mdt
    has err "warning: ${option%=*} changes nothing in a stream"
done
mdt-loop --quiet --constrained park.json >park.mdt
exits 0 mdt-fold --constrained park.mdt
lacks err warning
exits 3 mdt-loop --start park.mdt park.json
has err 'the input has none .--constrained'

# A corner takes the first name of the places that lie on it.
equal "$(grep ^label park.mdt | paste -sd ,)" 'label 3 Gate,label 8 Oak' 'the labels'
exits 0 mdt-convert --to xy park.mdt
has err 'rows do not match'
exits 0 mdt-convert --to xy points
lacks err 'rows do not match'

exits 3 mdt-convert --format csv park.mdt
has err 'and --to that of the output'
exits 0 mdt-loop --gap 5 points
has err 'allows 500 %'
exits 0 mdt-dilation points
has err 'through mdt-delaunay'
