#!/usr/bin/env bash
# Submits the array, and the merge for when it has ended. Arguments, such as --partition=short, go to
# both; with --wait, this returns when the merge is done.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")"

# An earlier run's shard must not stand in for one that fails now. What was graded is kept.
rm -f report/shard-*.results
options=()
for option in "$@"; do [[ $option == --wait ]] || options+=("$option"); done
array=$(sbatch --parsable "${options[@]}" grade.sbatch)
# After a failure too, so that merge.log names the shard that is missing.
sbatch --dependency="afterany:${array%%;*}" "$@" merge.sbatch
