#!/usr/bin/env bash
# PrairieLearn runs this as /grade/tests/grade.sh.
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
results=$root/results/results.json

# This stands if Trellis cannot even start. From then on it keeps the file up to date.
mkdir -p "$root/results"
echo '{"gradable": false, "format_errors": ["The grader failed to start. Tell your instructor."]}' >"$results"

timeout -k 5 "${TRELLIS_SECONDS:-@SECONDS@}" trellis autograde prairielearn @LIMITS@ "$root/student" \
  --assignment "$root/tests/assignment" --consume --out "$results"
exit 0
