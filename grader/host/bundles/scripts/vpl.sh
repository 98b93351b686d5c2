#!/usr/bin/env bash
# VPL runs this, and then the vpl_execution that it writes. The assignment is packed in here, since
# VPL removes the teacher's other files in between.
# shellcheck source=/dev/null
[[ ! -f vpl_environment.sh ]] || . ./vpl_environment.sh
{
  echo '#!/usr/bin/env bash'
  for name in VPL_GRADEMIN VPL_GRADEMAX VPL_MAXTIME; do
    [[ -z ${!name} ]] || printf 'export %s=%q\n' "$name" "${!name}"
  done
  cat <<'END'
work=$(mktemp -d)
mkdir "$work/assignment"
base64 -d <<<'@ASSIGNMENT@' | tar x -C "$work/assignment"
rm -f vpl_execution vpl_evaluate.sh # no submission is to #include these
echo 'Comment :=>>The grader failed to start, and that is not your fault. Tell your instructor.' >"$work/result"
seconds=$((${VPL_MAXTIME:-130} > 20 ? ${VPL_MAXTIME:-130} - 10 : 10))
timeout -k 5 "${TRELLIS_SECONDS:-$seconds}" trellis autograde vpl @LIMITS@ . --assignment "$work/assignment" \
  --consume --out "$work/result" >/dev/null 2>&1
cat "$work/result"
rm -rf "$work"
END
} >vpl_execution
chmod +x vpl_execution
