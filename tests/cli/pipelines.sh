#!/bin/sh
# The scripts' options and input, and the recipes.
. "$ROOT/tests/support/check.sh"

# Here the improved start is not optimal, so both searches have work to do.
mdt-gen uniform 20 --seed 2 >'-odd "name"'
hard='./-odd "name"'
mdt-estimate "$hard" >estimate
mdt-loop "$hard" >optimal
mdt-compare estimate -gt optimal
mdt-binmdt "$hard" --sigma 0.1 --solver=picosat | mdt-compare - -eq optimal
"$ROOT/pipelines/incmdt" <"$hard" | mdt-compare - -eq optimal
MDT_SOLVER=minisat mdt-incmdt -- '-odd "name"' <&- | mdt-compare - -eq optimal
awk '{ print $2 ";" $1 ";7" }' "$hard" | mdt-incmdt --columns 2,1 | mdt-compare - -eq optimal

# What the input claims is not believed.
sed 's/^status .*/status optimal\nclause 1 2 below 9\noptimum at-least 9/' estimate >boastful
mdt-incmdt boastful | mdt-compare - -eq optimal

exits 0 env MDT_SOLVER=false mdt-estimate "$hard"
has out '^status stopped'
mdt-compare "$(record lower out)" -le optimal
mdt-verify out >/dev/null
mdt-estimate "$FIXTURES/geometry/decimal-grid.xy" | has - '^status optimal'

# The candidates of a circle have far too many crossings, so its bound comes from single edges.
mdt-gen ngon 700 | mdt-delaunay | mdt-dilation >circle
exits 0 mdt-estimate circle
equal "$(cat err)" ''
equal "$(record lower out)" "$(mdt-thresholds --local circle | record lower)"
mdt-compare "$(record lower out)" -gt 1
mdt-verify out >/dev/null
printf '%s %s\n' 0 0 4 0 4 3 0 3 | mdt-delaunay | mdt-thresholds --local | has - '^lower 1.40000'

# An effort changes nothing until it is spent.
mdt-gen uniform 200 --seed 2 >scattered
for stage in 'mdt-enum --bound 1.4' 'mdt-delaunay --improve'; do
    $stage scattered >unlimited
    has unlimited '^(candidate|require) '
    $stage --effort 1000000 scattered | same - unlimited
    exits 0 sh -c "$stage --effort 9 scattered"
    lacks out '^(candidate|enumerated|require) '
done
exits 2 mdt-enum --brute-force --effort 9 scattered

mkdir ./-temporary
exits 0 env TMPDIR=-temporary mdt-versus "$hard"
rmdir ./-temporary
equal "$(cut -f 2 out | paste -s -d ' ' -)" "dilation $(
    mdt-delaunay "$hard" | mdt-dilation | record dilation
) $(record dilation estimate) $(record dilation optimal)"
has out '^optimal	[0-9.]*	0.000	[1-9]'

mv out unlimited
exits 0 mdt-versus --threads 2 --time-limit=600 "$hard"
same out unlimited
exits 2 mdt-versus --threads 0 "$hard"
exits 2 mdt-versus --time-limit soon "$hard"
# A search that is stopped is not called optimal. This solver never answers.
printf '#!/bin/sh\nexec sleep 100\n' >slow
chmod +x slow
mdt-gen ngon 200 >round.xy
exits 0 mdt-versus --time-limit 0.2 --solver ./slow round.xy
equal "$(cut -f 1 out | paste -s -d ' ' -)" 'triangulation delaunay improved stopped lower-bound'
awk '{ value[$1] = $2 } END { exit !(1 <= value["lower-bound"] && value["lower-bound"] < value["stopped"] &&
    value["stopped"] <= value["improved"]) }' out || fail "$(cat out)"

mkdir 'a folder' 'a folder/inner'
cp "$hard" 'a folder/b c'
exits 0 mdt-table 'a folder' --search binary
printf '%s\t%s\t%s\t%s\n' name status dilation lower \
    'b c' optimal "$(record dilation optimal)" "$(record lower optimal)" >expected
same out expected
echo rubbish >'a folder/a	tab'
exits 3 mdt-table 'a folder'
has out '^a\?tab	failed		$'
has out '^b c	optimal'
exits 3 mdt-table missing
exits 2 mdt-table 'a folder' --nonsense

for script in incmdt binmdt estimate versus table ngon-rounded jobs parallel slurm; do
    exits 0 "mdt-$script" --help
    has out "^usage: mdt-$script "
    equal "$("$ROOT/pipelines/$script" --version)" "mdt-$script $(mdt-fold --version | cut -d ' ' -f 2)"
    exits 2 "mdt-$script" --nonsense
    exits 5 sh -c "mdt-$script --help >/dev/full"
done
exits 2 mdt-incmdt --sigma 0.1 "$hard"
exits 2 mdt-binmdt --sigma wide "$hard"
exits 2 mdt-binmdt "$hard" --solver
exits 2 mdt-incmdt "$hard" "$hard"
exits 3 mdt-incmdt missing
exits 3 mdt-binmdt
{ mdt-gen uniform 100 && echo '1e-300 0'; } | exits 3 mdt-incmdt
has err 'differ in size'
equal "$(ls -A "$TMPDIR")" '' 'temporary files'
