#!/usr/bin/env bash
# The student sees all that this prints, and Autolab reads the scores from its last line. With
# no problem named there, it would release a 0 for each.
printf '%s\n' 'The grader failed to start, and that is not your fault. Tell your instructor.' \
  '{"scores":{"@TASK@":null}}' >.grader/result

timeout -k 5 "${TRELLIS_SECONDS:-170}" trellis autograde autolab @LIMITS@ . --assignment .grader/assignment \
  --consume --out .grader/result >/dev/null 2>&1
cat .grader/result
