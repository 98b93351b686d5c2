#!/usr/bin/env bash
# Measures each row of docs/performance.md against its peer: bench.sh BUILD [PART…]
# The parts are check, grade, written, equiv, minimal, library, workbook and code. `./run bench` builds and calls it.
set -euo pipefail
export LC_ALL=C
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
build=$(cd "$1" && pwd)
trellis=$build/trellis
shift
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# measure RUNS COMMAND…  sets `seconds` to the median, and `mib` to the largest process's memory.
measure() {
  local run start times=()
  for ((run = 0; run < $1; ++run)); do
    start=$EPOCHREALTIME
    /usr/bin/time -f %M -o memory "${@:2}" >output 2>&1 || { cat output >&2 && exit 1; }
    times+=("$(awk "BEGIN { print $EPOCHREALTIME - $start }")")
  done
  seconds=$(printf '%s\n' "${times[@]}" | sort -g | sed -n "$((($1 + 1) / 2))p")
  mib=$(($(<memory) / 1024))
}

# row WHAT OURS THEIRS UNIT MOST  prints their ratio, and whether it is at most MOST.
row() {
  awk -v what="$1" -v ours="$2" -v theirs="$3" -v unit="$4" -v most="$5" 'BEGIN {
    printf "%-48s %8.3g %8.3g %-3s %7.3f %6.2f  %s\n", what, ours, theirs, unit, ours / theirs, most,
      ours / theirs <= most ? "met" : "NOT MET" }'
}

expect() { grep -q "$1" "${2:-output}" || { echo "bench: '$1' is missing from:" && cat "${2:-output}" && exit 1; } >&2; }

repeated() { for ((i = 0; i < $1; ++i)); do printf %s "$2"; done; }

plain_compile=(g++ -std=c++20 -O1 -c -o plain.o -I "$root/exercises/kit")

bench_check() {
  local id=keyword-dfa
  "$trellis" start "$id" >/dev/null
  cp "$root/exercises/$id/solution.cpp" "$id/$id.cpp"
  measure 7 "${plain_compile[@]}" "$id/$id.cpp"
  local theirs=$seconds
  measure 7 sh -c "echo // >>$id/$id.cpp && '$trellis' check $id"
  row "check, $(wc -l <"$root/exercises/$id/solution.cpp") lines" "$seconds" "$theirs" s 1
}

# Every fourth student has one of the known mistakes.
grade_class() {
  local id=$1 student source wrong=("$root/grader/tests/wrong/$1"/*.cpp)
  rm -rf class report
  for student in {1..100}; do
    source=$root/exercises/$id/solution.cpp
    ((student % 4 != 0)) || source=${wrong[student / 4 % ${#wrong[@]}]}
    mkdir -p "class/s$student"
    { cat "$source" && echo "int student = $student;"; } >"class/s$student/$id.cpp"
  done
  echo "{seed: bench, tasks: [{exercise: $id, points: 1}]}" >class/assignment.yaml
  measure 1 "${plain_compile[@]:0:4}" -I "$root/exercises/kit" -I "$root/exercises/$id" class/*/*.cpp
  local theirs=$seconds
  measure 1 "$trellis" grade class --out report --jobs 2
  local first=$seconds
  expect '^s99,1,' report/grades.csv
  row "grade 100, $(wc -l <"$root/exercises/$id/solution.cpp") lines, $2" "$first" "$theirs" s 0.5
  measure 3 "$trellis" grade class --out report --jobs 2
  row "  again, against the first run" "$seconds" "$first" s 0.1
}

bench_grade() {
  grade_class subset-construction "one part"
  grade_class keyword-dfa "two parts"
  grade_class commentz-walter "three parts"
}

# Every answer differs from all others. A third of the students hand in their neighbour's, and of
# the common tasks a wrong one.
grade_written() {
  rm -rf handout report
  seq -f s%g "$1" >roster.txt
  "$trellis" handout written.yaml --roster roster.txt --out handout >/dev/null
  local student file
  for ((student = 1; student <= $1; ++student)); do
    if ((student % 3 == 0)); then
      cp "handout/key/s$((student - 1))"/* "handout/key/s$student"
      printf 'δ a b\n*0 1 0\n1 1 0\n' >"handout/key/s$student/even.txt"
    fi
    for file in "handout/key/s$student"/*; do echo "# by s$student" >>"$file"; done
  done
  measure 1 env PATH=/nowhere "$trellis" grade handout/key --assignment written.yaml --out report --jobs 2
  expect '^s1,1,1,1,1,1,' report/grades.csv
}

bench_written() {
  cat >written.yaml <<'END'
seed: bench
tasks:
  - {id: even, exercise: design-automaton, input: {regex: (b+ab*a)*, class: dfa}, points: 1}
  - {id: automaton, exercise: design-automaton, input: personal, points: 1}
  - {id: regex, exercise: design-regex, input: personal, points: 1}
  - {id: subsets, exercise: subset-construction, answer: written, input: personal, points: 1}
  - {id: search, exercise: horspool, answer: written, input: personal, points: 1}
END
  printf 'regex [b|a b* a]*;\nregex b* [a b* a b*]*;\ntest equivalent\n' >one.foma
  measure 1 bash -ec 'for _ in {1..5000}; do foma -q -f one.foma >one.txt; done'
  expect '^1 ' one.txt
  local theirs=$seconds
  grade_written 1000
  row "1,000 students, 5 written tasks" "$seconds" "$theirs" s 1
  grade_written 300
  theirs=$seconds
  grade_written 3000
  row "3,000 students, against 300" "$seconds" "$theirs" s 11
  row "  memory, against the bound" "$mib" 300 MiB 1
}

bench_equiv() {
  echo "regex: (a+b)*a$(repeated 17 '(a+b)')" >a.yaml
  echo "regex: (a*b)*a*a$(repeated 17 '(b+a)')" >b.yaml
  printf 'regex [a|b]* a %s;\nregex [a* b]* a* a %s;\ntest equivalent\n' "$(repeated 17 '[a|b]')" "$(repeated 17 '[b|a]')" >equiv.foma
  measure 5 foma -q -f equiv.foma
  expect '^1 '
  local theirs=$seconds their_mib=$mib
  measure 5 "$trellis" equiv a.yaml b.yaml
  row "equiv, n=17" "$seconds" "$theirs" s 0.2
  row "  memory" "$mib" "$their_mib" MiB 1
}

bench_minimal() {
  measure 5 "$build/library_bench" --benchmark_filter=minimal-dfa --benchmark_min_time=0.001
  expect 'minimal-dfa .* ms  *1$'
  local ours=$seconds our_mib=$mib state
  # From the NFA, and from the regex; the faster counts.
  { printf '0\t0\t%s\t%s\n' a a b b && printf '0\t1\ta\ta\n'; } >nfa.att
  for state in {1..19}; do printf "$state\t$((state + 1))\t%s\t%s\n" a a b b; done >>nfa.att
  echo 20 >>nfa.att
  printf 'read att nfa.att\nminimize net\nprint size\n' >nfa.foma
  printf 'regex [a|b]* a %s;\nprint size\n' "$(repeated 19 '[a|b]')" >regex.foma
  for form in nfa regex; do
    measure 3 foma -q -f "$form.foma"
    expect '1048576 states'
    row "minimal DFA, n=19, against foma's of the $form" "$ours" "$seconds" s 0.3333
    row "  memory" "$our_mib" "$mib" MiB 1
  done
  tr ab 12 <nfa.att | fstcompile >nfa.fst
  measure 1 sh -c 'fstdeterminize nfa.fst | fstminimize >minimal.fst'
  row "minimal DFA, n=19, against OpenFst" "$ours" "$seconds" s 0.3333
  row "  memory" "$our_mib" "$mib" MiB 1
  fstinfo minimal.fst >output
  expect 'states  *1048576'
}

bench_library() {
  "$build/library_bench" --benchmark_filter=/ --benchmark_repetitions=5 --benchmark_format=csv >times.csv 2>/dev/null
  if grep 'is wrong' times.csv; then exit 1; fi
  median() { grep "^\"$1_median" times.csv | cut -d, -f3; }
  for name in horspool-8 horspool-32 distance search; do
    row "$name" "$(median "$name/trellis")" "$(median "$name/peer")" ms 1
  done
}

bench_workbook() {
  local opening median slowest
  "$root/grader/web/test.sh" "$build" timing >output
  read -r opening median slowest <output
  row "workbook, until a first task can be answered" "$opening" 2 s 1
  row "  a first check, the median exercise" "$median" 0.1 s 1
  row "  the slowest exercise" "$slowest" 0.1 s 1
}

bench_code() {
  local id first median
  for id in kmp subset-construction keyword-dfa; do
    "$trellis" start "$id" >/dev/null
    cp "$root/exercises/$id/solution.cpp" "$id/$id.cpp"
    measure 7 sh -c "echo // >>$id/$id.cpp && '$trellis' check $id"
    "$root/grader/web/test.sh" "$build" code-timing "$id" >output
    read -r first median <output
    row "check in the workbook, $id" "$median" "$seconds" s 4
    row "  the first, with loading the compiler" "$first" 30 s 1
  done
}

printf '%-48s %8s %8s %-3s %7s %6s\n' "" Trellis against "" ratio target
(($# > 0)) || set -- check grade written equiv minimal library workbook code
for part; do "bench_$part"; done
