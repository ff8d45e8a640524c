#!/bin/sh
# A folder of jobs that release 1.1.0 began can be finished: one job is done, one has failed, and one
# has not run.
. "$ROOT/tests/support/check.sh"
old=$FIXTURES/released

cp -R "$old/sets" "$old/folder-jobs" .
mkdir folder-jobs/running # git keeps no empty folders, and no times
touch -t 200001010000 sets/*
pwd -P >folder-jobs/start
sed "2s|.*|$(pwd -P)/sets|" "$old/folder-jobs/plan" >folder-jobs/plan

exits 4 mdt-jobs collect folder-jobs
same out "$old/folder-jobs.tsv"
exits 0 mdt-jobs plan folder-jobs folder sets --time-limit 60
exits 0 mdt-jobs pending folder-jobs
equal "$(paste -s -d ' ' out)" '1 3' 'the jobs that are left'
mdt-gen ngon 4 >sets/bad.xy
exits 0 mdt-jobs run folder-jobs 1
exits 0 mdt-jobs run folder-jobs 3
same folder-jobs/results/done.xy.mdt "$old/folder-jobs/results/done.xy.mdt"
exits 0 mdt-jobs collect folder-jobs --long
equal "$(cut -f 1,2,6 out | tr '\t\n' ' ,')" 'name status points,bad.xy optimal 4,done.xy optimal 8,waiting.xy optimal 5,'
