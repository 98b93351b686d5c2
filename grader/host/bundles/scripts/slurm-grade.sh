#!/usr/bin/env bash
#SBATCH --job-name=trellis-grade
#SBATCH --array=1-@SHARDS@
#SBATCH --cpus-per-task=1
#SBATCH --output=grade-%a.log
# Every node has to see the program, the submissions and the report's folder.
exec @TRELLIS@ grade @ARGUMENTS@ --out @REPORT@ \
  --shard "$SLURM_ARRAY_TASK_ID/@SHARDS@" --jobs "${SLURM_CPUS_PER_TASK:-1}"
