#!/bin/sh
# mdt-parallel and mdt-slurm: the whole answer, after a kill too, with nothing done twice.
. "$ROOT/tests/support/check.sh"

command -v parallel >/dev/null || fail 'GNU parallel is missing: run make deps check'

# The scripts use the tools beside them. This mdt-ngon notes each part, and stalls on request.
tools=$(dirname "$(command -v mdt-ngon)")
mkdir 'my bin' mock
cp "$tools/mdt-jobs" "$tools/mdt-parallel" "$tools/mdt-slurm" 'my bin'
cat >'my bin/mdt-ngon' <<'END'
#!/bin/sh
for word; do
    case $word in [0-9]*/[0-9]*) echo "$word" >>"$HERE/started" ;; *) continue ;; esac
    if [ "$word" = "${STALL-}" ]; then
        echo 'mdt 1'
        echo $$ >"$HERE/stalled"
        exec sleep 100
    fi
done
exec "$TOOLS/mdt-ngon" "$@"
END
cat >mock/sbatch <<'END'
#!/bin/sh
printf '%s\n' "$@" >>"$HERE/submitted"
for word; do
    case $word in --array=*) array=${word#*=} ;; --wrap=*) wrap=${word#*=} ;; esac
done
[ -z "${QUEUE_ONLY-}" ] || exit "$QUEUE_ONLY"
[ -z "${STALL-}" ] || { echo $$ >"$HERE/stalled" && exec sleep 100; }
for range in $(echo "${array%\%*}" | tr , ' '); do
    for index in $(seq "${range%-*}" "${range#*-}"); do
        case " $* " in *' --export=NONE '*) clean=-i ;; *) clean='' ;; esac
        (cd / && env $clean SLURM_ARRAY_TASK_ID="$index" /bin/sh -c "$wrap")
    done
done
END
chmod +x 'my bin/mdt-ngon' mock/sbatch
export HERE="$PWD" TOOLS="$tools" HOME="$PWD" PATH="$PWD/mock:$PATH"
mdt-ngon 60 >whole
odd="it's {} a \$dir 5%"

# stall_at PART COMMAND...
stall_at() {
    rm -f stalled
    part=$1
    shift
    STALL=$part "$@" >out 2>err &
    script=$!
    until [ -s stalled ]; do sleep 0.1; done
}

interrupt() {
    kill -s TERM "$script"
    exits 143 wait "$script"
    for _ in $(seq 100); do
        kill -0 "$(cat stalled)" 2>/dev/null || return 0
        sleep 0.1
    done
    fail 'a child still runs'
}

# First a part is killed, then the whole run.
stall_at 2/4 'my bin/mdt-parallel' --jobs 1 "$odd" ngon 60 4
kill -s KILL "$(cat stalled)"
exits 4 wait "$script"
rm "$odd/results/part-4.mdt"
stall_at 4/4 'my bin/mdt-parallel' --jobs 1 "$odd" ngon 60 4
interrupt
exits 0 'my bin/mdt-parallel' "$odd" ngon 60 4
same out whole
equal "$(paste -s -d ' ' started)" '1/4 2/4 3/4 4/4 2/4 4/4 4/4' 'parts started'
equal "$(ls "$odd/running")" '' leftovers
exits 2 mdt-parallel "$odd" ngon 61 4
has err 'other work: ngon 60 4'
exits 1 mdt-parallel decision ngon 60 2 --below 1.43
has out '^enclosure 1\.43000'
exits 2 mdt-parallel fresh ngon 60 0
exits 2 mdt-parallel fresh

rm "$odd/results/part-1.mdt" "$odd/results/part-3.mdt" "$odd/results/part-4.mdt"
exits 0 'my bin/mdt-slurm' --wait --time=1:00 "$odd" ngon 60 4
same out whole
has submitted '^--array=1-1,3-4$'
has submitted '^--time=1:00$'
rm submitted
exits 0 mdt-slurm "$odd" ngon 60 4
same out whole
[ ! -e submitted ] || fail 'finished parts were submitted again'
QUEUE_ONLY=0 mdt-slurm many ngon 60 2001 2>err
equal "$(grep -e --array submitted | paste -s -d ' ')" '--array=1-1000 --array=1-1000 --array=1-1'
exits 0 mdt-slurm --wait --export=NONE --array=1-8%2 "bare $odd" ngon 60 3
same out whole
has err 'only %2 is used'
has submitted '^--array=1-3%2$'
exits 2 mdt-slurm --array=1-8 indices ngon 60 3
exits 4 env QUEUE_ONLY=1 mdt-slurm refused ngon 60 2
has err 'sbatch failed with exit 1'
stall_at any mdt-slurm --wait -- -dash ngon 60 2
interrupt
stall_at 1/2 'my bin/mdt-jobs' run -dash 1
interrupt
equal "$(find ./-dash/running ./-dash/results -mindepth 1)" '' leftovers

# Exit 1 is the answer "none", so damaged books and full disks must not give it.
exits 5 sh -c 'mdt-jobs pending -dash >/dev/full'
for plan in '' 'ngon\n' 'ngon\n60\n' 'ngon\n60\nx\n' 'other\n60\n2\n'; do
    printf '%b' "$plan" >./-dash/plan
    exits 3 mdt-jobs collect -dash
    has err 'dash/plan: expected'
done
exits 0 "$ROOT/pipelines/parallel" -- -dash ngon 60 2
same out whole
for name in plan start; do
    mkdir "my $name"
    echo precious >"my $name/$name"
    exits 2 mdt-jobs plan "my $name" ngon 60 2
    has "my $name/$name" precious
done

# Climbs: each job has its own seed, and the highest set is the result.
set -- climb 12 3 --symmetry 2 --steps 60 --start first.xy
mdt-gen ngon 12 >first.xy
for seed in 1 2 3; do mdt-climb 12 --symmetry 2 --steps 60 --start first.xy --seed $seed >"$seed.xy"; done 2>err
highest=$(grep '^# estimate' ./[123].xy | sort -s -k 3,3r | sed 's/:.*//; q')
exits 0 mdt-parallel climbs "$@"
same out "$highest"
for seed in 1 2 3; do same "climbs/results/seed-$seed.xy" "$seed.xy"; done
rm climbs/results/seed-2.xy
exits 0 mdt-slurm --wait climbs "$@"
has submitted '^--array=2-2$'
same out "$highest"
echo '1 2' >climbs/results/seed-2.xy
exits 3 mdt-jobs collect climbs
has err 'seed-2.xy: expected a result of mdt-climb'
exits 2 mdt-parallel seeded climb 12 3 --seed=5
exits 2 mdt-slurm seeded climb 12
exits 4 mdt-parallel uneven climb 12 1 --symmetry 5
has err 'multiple of --symmetry'

mkdir instances
mdt-gen grid 2 2 >'instances/-a "b".xy'
mdt-gen ngon 6 >instances/six
echo 'nan 1' >instances/bad
exits 4 mdt-parallel solved folder instances --quiet
has err 'bad failed with exit 3'
has out '^-a "b".xy.optimal.1\.41421356'
has out '^bad.missing'
touch -t 200001010000 instances/*
mdt-gen ngon 5 >instances/bad
mdt-gen ngon 7 >instances/added
touch -t 200001010000 solved/results/six.mdt
mdt-gen grid 3 1 >instances/six
exits 0 mdt-slurm --wait solved folder instances/ --quiet
has submitted '^--array=2-4$'
has out '^bad.optimal.1\.23606797'
has out '^six.optimal.1\.00000000'
has out '^added.optimal.1\.33512560'
