#!/usr/bin/env bash
# record.sh PROGRAM FOLDER   records what a released program promises, for release_test.cpp
# Run it once for each release, with a new FOLDER beside this file that is named for the commit. A
# recording is never edited or made again. It needs jq.
#
#   sheets.json     an assignment of written tasks; each student's task file, key and solution
#   commands.json   every command's flags, and some runs with the JSON that they printed
#   headers.txt     what the exercises' headers declare, as C++ that compiles while they still do
#   class.tar.gz    a small class: its submissions, its report, and the same in two shards
set -euo pipefail
shopt -s inherit_errexit
export LC_ALL=C
if (($# != 2)); then
  echo "usage: record.sh PROGRAM FOLDER" >&2
  exit 2
fi
program=$(realpath "$1")
mkdir "$2"
out=$(realpath "$2")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

trellis() { "$program" "$@"; }
ids() { trellis list --json "$@" | jq -r '.[].id'; }

# Makes one JSON list of its input's values, with one on each line.
as_list() { jq -c . | sed -e '1s/^/[\n/' -e '$!s/$/,/' -e '$s/$/\n]/'; }

# written_task ID EXERCISE INPUT [MORE]
written_task() {
  echo "  - {id: $1, exercise: $2, answer: written, points: 3, self_check: true, input: $3${4:+, $4}}"
}

sheets_assignment() {
  local id number
  printf '%s\n' "format: 1" "title: Every sheet" "seed: a released seed" "tasks:"
  for id in $(ids); do written_task "$id" "$id" personal; done
  # These draw one of several kinds of task.
  for id in language-operations pattern-nfa search-problem; do
    for number in 2 3 4; do written_task "$id-$number" "$id" personal; done
  done
  written_task small-subsets subset-construction personal "size: [4, 5]"
  written_task large-minimize minimize personal "size: [7, 8]"
  written_task small-glushkov glushkov personal "size: [3, 4]"
  written_task small-levenshtein levenshtein personal "size: [6, 8]"
  written_task small-horspool horspool personal "size: [3, 4]"
  written_task worded-kmp kmp personal "size: 6, question: Show all borders."
  written_task small-dfa design-automaton '{regex: "(b+ab*a)*", class: dfa, max_states: 2}' \
    "question: An even number of a."
  written_task small-nfa design-automaton '{regex: "(a+b)*ab", class: nfa, max_states: 3}'
  written_task short-regex design-regex '{regex: "a(a+b)*", max_length: 12}' \
    "question: The words that begin with a."
  written_task unix-thompson thompson '{regex: "[ab]c?", syntax: unix}'
  written_task tiny-cache lazy-dfa \
    '{automaton: {alphabet: [a, b], start: 0, final: [1], table: {0: {a: [0, 1], b: 0}, 1: {}}}, text: abab, cache: 1}'
  written_task sunday-jumps jump-automaton '{engine: sunday, pattern: abc, text: abdabc}'
  written_task czech-horspool horspool '{pattern: žár, text: požár a žár}'
  written_task first-match search-problem \
    '{problem: SFORCO, pattern: abc, k: 1, text: abbabc, report: first}'
  for id in $(ids --bank); do echo "  - {bank: $id, points: 2}"; done
}

record_sheets() {
  local student key task file solution
  sheets_assignment >sheets.yaml
  printf '%s\n' s01 s02 s03 >roster.txt
  trellis handout sheets.yaml --roster roster.txt --out handout >/dev/null
  for student in s01 s02 s03; do
    mkdir -p "solutions/$student"
    for key in "handout/key/$student"/*; do
      task=$(basename "$key" .txt)
      file=handout/students/$student/$task.task.yaml
      # What is the same for all is kept once.
      [[ $student == s01 ]] || grep -q "id: $task, .*input: personal" sheets.yaml || continue
      solution=/dev/null
      # A task of the bank keeps its language to itself, so there is nothing to solve.
      if ! grep -q "bank: $task," sheets.yaml; then
        solution=solutions/$student/$task.yaml
        trellis solve "$(sed -n 's/^exercise: //p' "$file" | tr -d '"')" "$file" --json >"$solution"
      fi
      jq -n --arg student "$student" --arg task "$task" --rawfile task_file "$file" \
        --rawfile key "$key" --slurpfile solution "$solution" \
        '{$student, $task, $task_file, $key, solution: $solution[0]}'
    done
  done >sheets
  # Most solutions are also right answers, just as they are printed.
  trellis grade solutions --assignment sheets.yaml --roster roster.txt --out solved >/dev/null 2>&1
  {
    echo "{\"assignment\": $(jq -Rs . sheets.yaml),"
    echo '"sheets":'
    jq --slurpfile results solved/results.json '. as {$student, $task} | .solution_passes =
      ($results[0].students[] | select(.id == $student).tasks[] | select(.id == $task).verdict == "passed")
      ' sheets | as_list
    echo "}"
  } >"$out/sheets.json"
}

# The flags in a help, each with a value if it takes one. This reads the layout of the release's own
# CLI11, so look over what it finds.
flags_in_help() {
  trellis "$@" --help | grep '^  -' | while read -r names value _; do
    [[ $value =~ ^(TEXT|INT|N|I/N)(:|$) ]] || value=
    for flag in ${names//,/ }; do
      case $flag in
        -h | --help | --version) ;;
        --emit) echo "--emit cpp" ;;
        --debug) echo "--debug --case 1" ;;
        *) echo "$flag${value:+ 1}" ;;
      esac
    done
  done
}

# For each command, a value for each of its positionals, what else it requires, and its flags.
record_flags() {
  local command required
  for command in $(trellis --help | sed -n '/^Subcommands:/,/^$/s/^  \([a-z]\+\) .*/\1/p'); do
    trellis "$command" --help >help.txt
    required=$(sed -nE 's/^  (--[a-z]+) .*REQUIRED.*/\1 1/p' help.txt)
    flags_in_help "$command" | jq -Rn --arg command "$command" --arg required "$required" \
      --arg positionals "$(sed -nE 's/^  [A-Z]+ TEXT.*/1/p' help.txt | xargs)" \
      '($required / "\n") as $lines
        | {$command, $positionals, required: $lines | join(" "), flags: ([inputs] - $lines)}'
  done | as_list
}

# record_run ARGUMENTS, none of which needs quotes
record_run() {
  local status=0
  trellis "$@" >printed 2>/dev/null || status=$?
  [[ $* == *--json* ]] || echo null >printed
  jq --arg arguments "$*" --argjson status "$status" '{$arguments, $status, json: .}' printed
}

record_runs() {
  local format
  {
    record_run --version
    record_run list --json
    record_run list --bank --json
    record_run equiv nfa.txt nfa.txt --json
    record_run equiv nfa.txt regex.txt --json
    record_run solve nfa-run nfa.txt --word abb --json
    record_run solve minimize --automaton nfa.txt --json
    record_run solve aho-corasick --patterns he --patterns she --text ushers --json
    record_run solve horspool --pattern abcab --text abdabcabcab --steps --json
    record_run solve bit-vector-run nfa.txt --word ab --emit cpp
    record_run solve kmp --pattern= --text a
    for format in table csv markdown yaml jflap; do record_run convert nfa.txt --to "$format"; done
    for format in dot tikz; do record_run draw nfa.txt --to "$format"; done
  } | as_list
}

record_commands() {
  local files flags limits runs
  printf '%s\n' "     a    b" "-> 0 0,1  0" "   1 -    2" " * 2 -    -" >nfa.txt
  echo "regex: (a+b)*b" >regex.txt
  files=$(jq -cn --rawfile nfa nfa.txt --rawfile regex regex.txt '{"nfa.txt": $nfa, "regex.txt": $regex}')
  flags=$(record_flags)
  limits=$(flags_in_help | xargs)
  runs=$(record_runs)
  printf '{"commands": %s,\n"flags_of_all": "%s",\n"files": %s,\n"runs": %s}\n' \
    "$flags" "$limits" "$files" "$runs" >"$out/commands.json"
}

# Types, the order of fields and the values of constants are pinned; the names of parameters are not.
assertions_for() {
  echo "#include \"$1\""
  sed -E -e 's|//.*||' -e '/^#/d' "$1" | jq -Rrs '
    def squeezed: gsub("\\s+"; " ");
    ( scan("(?m)^(?:\\[\\[noreturn\\]\\] )?(?:inline )?(\\w[^=;(){}\n]*) (\\w+|operator\\S+)\\(([^)]*)\\)")
      | "declared<\(.[0])(\(.[2] | squeezed))>(\(.[1]))" ),
    ( scan("(?m)^using (\\w+) = ([^;]+);") | "std::is_same_v<\(.[0]), \(.[1])>" ),
    ( scan("(?m)^inline constexpr \\w+ (\\w+) = ([^;]+);") | "\(.[0]) == \(.[1])" ),
    ( scan("(?m)(?:^struct (\\w+) {\\s+|^)enum class (\\w+) {([^}]*)}") as [$outer, $name, $items]
      | [$items | scan("\\w+")] | to_entries[]
      | "static_cast<int>(\([$outer // empty, $name, .value] | join("::"))) == \(.key)" ),
    ( scan("(?ms)^struct (\\w+) {\n(.*?)^};") as [$name, $body]
      | [$body | scan("(?m)^  (\\w[^=;{\n]*) (\\w+)(?: = [^;]+)?;")] as $fields
      | ( $fields[] | "std::is_same_v<decltype(\($name)::\(.[1])), \(.[0] | sub("^Kind$"; "\($name)::Kind"))>" ),
        ( range(1; $fields | length)
          | "offsetof(\($name), \($fields[. - 1][1])) < offsetof(\($name), \($fields[.][1]))" ) )
    ' | sed 's/.*/static_assert(&);/'
}

record_headers() {
  local id code_ids
  code_ids=$(trellis list --json | jq -r '.[] | select(.parts != []) | .id')
  for id in $code_ids; do trellis start "$id" "started/$id" >/dev/null 2>&1; done
  {
    printf '%s\n' "#include <cstddef>" "#include <type_traits>" "namespace kit {}" \
      "using namespace kit;" "template <class F> constexpr bool declared(F*) { return true; }"
    (cd "started/$id" && assertions_for kit.hpp)
    for id in $code_ids; do (cd "started/$id" && assertions_for "$id.hpp"); done
  } >"$out/headers.txt"
}

# s01 is right throughout. s02 is late and wrong, and has a manual mark. s03 hands in one sheet.
write_class() {
  mkdir -p submissions/{s01,s02,s03}
  cat >submissions/assignment.yaml <<'END'
format: 1
title: Homework 1
seed: a released seed
feedback: full
due: 2026-03-01 23:59
late: {percent_per_day: 10, grace_minutes: 15, most_days: 3}
tasks:
  - {exercise: epsilon-closure, points: 5, fixtures: hidden.yaml, release_fixtures: true}
  - {id: own-subsets, exercise: subset-construction, answer: written, input: personal, points: 4}
  - {id: own-table, exercise: levenshtein, answer: written, input: personal, points: 2.5}
  - {bank: ends-in-01, points: 2}
END
  cat >submissions/hidden.yaml <<'END'
format: 1
exercise: epsilon-closure
cases:
  - name: two steps
    input:
      automaton: {alphabet: [a], start: 0, final: [2], table: {0: {eps: 1}, 1: {eps: 2}, 2: {a: 0}}}
END
  printf '%s\n' "students:" "  s02:" "    submitted: 2026-03-02 08:00" \
    "    marks: {own-table: {score: 1, reason: Handed in on paper.}}" >submissions/overrides.yaml
  cat >submissions/s01/epsilon-closure.cpp <<'END'
#include "epsilon-closure.hpp"

std::set<int> epsilon_closure(const kit::Nfa& nfa, int state) {
  std::set<int> closure{state};
  std::queue<int> waiting;
  for (waiting.push(state); !waiting.empty(); waiting.pop()) {
    for (int to : nfa.epsilon[waiting.front()]) {
      if (closure.insert(to).second) waiting.push(to);
    }
  }
  return closure;
}
END
  sed 's/ waiting.push(to);/ continue;/' submissions/s01/epsilon-closure.cpp \
    >submissions/s02/epsilon-closure.cpp
  trellis handout submissions --roster roster.txt --out homework >/dev/null
  cp homework/key/s01/* submissions/s01
  sed '$d' homework/key/s02/own-subsets.txt >submissions/s02/own-subsets.txt
  trellis convert homework/key/s02/ends-in-01.txt --to jflap >submissions/s02/ends-in-01.jff
  cp homework/key/s03/own-table.txt submissions/s03
  echo "I ran out of time." >submissions/s03/notes.txt
}

record_class() {
  write_class
  trellis grade submissions --out report --jobs 1 >/dev/null
  trellis grade submissions --out part1 --shard 1/2 --jobs 1
  trellis grade submissions --out part2 --shard 2/2 --jobs 1
  tar -c --sort=name --owner=0 --group=0 --numeric-owner --mtime=2026-01-01 --mode=u+rw,go=rX \
    submissions report part1 part2 | gzip -9n >"$out/class.tar.gz"
}

record_sheets
record_commands
record_headers
record_class
if zcat -f "$out"/* | grep -aF -e "$work" -e "$(dirname "$program")/"; then
  echo "the recording holds a path of this machine" >&2
  exit 1
fi
