#!/bin/sh
# The scripts need no more than BusyBox's shell and commands.
. "$ROOT/tests/support/check.sh"

mkdir bin sets
for applet in $(busybox --list); do ln -s "$(command -v busybox)" "bin/$applet"; done
ln -s "$(command -v cadical)" bin/cadical
cp -R "$BUILD/bin" tools
for script in "$ROOT"/pipelines/*; do
    [ ! -x "$script" ] || sed "1s|.*|#!$PWD/bin/sh|" "$BUILD/bin/mdt-${script##*/}" >"tools/mdt-${script##*/}"
done
mdt-gen uniform 20 >sets/a.xy
mdt-gen uniform 15 --seed 2 >sets/b.xy

# agrees SCRIPT ARGUMENT...
agrees() {
    "$@" >expected
    exits 0 env PATH="$PWD/tools:$PWD/bin" "$@"
    same out expected
}
for script in incmdt binmdt estimate versus; do agrees "mdt-$script" sets/a.xy; done
agrees mdt-table sets
printf '%s\n' 'POLYGON ((0 0, 2 0, 2 1, 0 1, 0 0))' 'MULTIPOINT (0 0, 1 0, 1 1)' >layer.wkt
agrees mdt-table layer.wkt --constrained
for _ in new again; do agrees mdt-jobs plan layer features layer.wkt; done
exits 0 env PATH="$PWD/tools:$PWD/bin" mdt-jobs run layer 1,2
agrees mdt-jobs collect layer
agrees mdt-jobs collect layer --to geojson-edges
agrees mdt-ngon-rounded 7

mdt-ngon 11 >expected
cat >bin/sbatch <<'END'
#!/bin/sh
for word; do
    case $word in --wrap=*) wrap=${word#*=} ;; esac
done
for task in 1 2; do SLURM_ARRAY_TASK_ID=$task sh -c "$wrap"; done
END
chmod +x bin/sbatch
exits 0 env PATH="$PWD/tools:$PWD/bin" mdt-slurm --wait jobs ngon 11 2
same out expected
