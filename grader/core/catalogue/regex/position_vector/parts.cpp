#include "catalogue/answers.hpp"
#include "catalogue/regex/position_vector/entry.hpp"
#include "catalogue/regex/regex_steps.hpp"

namespace trellis::grader::position_vector_entry {
namespace {

Table sets_table(const Input& input, const std::vector<StateSet>& sets) {
  return table_of_sets("the marks after symbol {0}", "marks", position_names(input), sets);
}

Answer read_marks(const Input& input, Reply& reply) {
  return sets_table(input, read_sets(reply, position_names(input).nfa.size()));
}

Answer right_marks(const Input& input) { return marks_table(input, vectors_of(input)); }

}  // namespace

const Part marks_part{
    .function = "position_marks",
    .title = "the marks after each symbol",
    .given = with_positions,
    .read = read_marks,
    .expected = right_marks,
    .judge = same_table,
    .if_endless = "In (a*)* a mark can slide round and round without meeting a symbol."};

std::vector<Marks> vectors_of(const Input& input) {
  return position_vectors(input.regex(), input.word("word"));
}

StateSet as_set(const Marks& marks, const Automaton& names) {
  StateSet set = marks.positions;
  if (marks.at_end) set.insert(names.nfa.size() - 1);
  return set;
}

Table marks_table(const Input& input, const std::vector<Marks>& vectors) {
  const Automaton names = position_names(input);
  std::vector<StateSet> sets;
  sets.reserve(vectors.size());
  for (const Marks& marks : vectors) sets.push_back(as_set(marks, names));
  return sets_table(input, sets);
}

}  // namespace trellis::grader::position_vector_entry
