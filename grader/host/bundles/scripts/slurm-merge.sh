#!/usr/bin/env bash
#SBATCH --job-name=trellis-merge
#SBATCH --output=merge.log
exec @TRELLIS@ merge @REPORT@ --out @REPORT@
