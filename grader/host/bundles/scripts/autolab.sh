#!/usr/bin/env bash
# The student sees all that this prints, and Autolab reads the scores from its last line.
printf '%s\n' 'The grader failed to start, and that is not your fault. Tell your instructor.' \
  '{"scores":{}}' >.grader/result

timeout -k 5 "${TRELLIS_SECONDS:-170}" trellis autograde autolab @LIMITS@ . --assignment .grader/assignment \
  --consume --out .grader/result >/dev/null 2>&1
cat .grader/result
