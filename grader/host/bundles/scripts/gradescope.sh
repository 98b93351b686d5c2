#!/usr/bin/env bash
# Gradescope runs this as /autograder/run_autograder, with the bundle in /autograder/source.
root=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
[[ -d $root/source ]] || root=$(dirname "$root")
results=$root/results/results.json

# This stands if Trellis cannot even start. From then on it keeps the file up to date.
mkdir -p "$root/results"
cat >"$results" <<'END'
{"score": 0, "output_format": "text", "tests": [],
 "output": "The grader failed to start, and that is not your fault. Tell your instructor."}
END

# Gradescope gives 0 to a run that takes more than its limit, by default 10 minutes.
timeout -k 5 "${TRELLIS_SECONDS:-540}" "$root/source/installed/bin/trellis" autograde gradescope @LIMITS@ \
  "$root/submission" --assignment "$root/source/assignment" --out "$results" \
  --metadata "$root/submission_metadata.json"
exit 0
