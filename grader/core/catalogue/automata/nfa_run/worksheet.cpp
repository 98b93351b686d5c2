#include "catalogue/automata/nfa_run/entry.hpp"
#include "catalogue/derivation.hpp"
#include "questions/line_questions.hpp"
#include "questions/table_question.hpp"
#include "trellis/automata/epsilon_closure.hpp"

namespace trellis::grader::nfa_run_entry {
namespace {

Items set_follows(const Input& input, const Table& own, int row, int /*column*/) {
  if (row == 0) return {};
  const std::optional<StateSet> before = own.rows[row - 1].cells[0].members();
  if (!before || before->empty()) return {};  // an empty set would excuse all that comes after it
  const Automaton& automaton = input.automaton();
  const StateSet moved = successors(automaton.nfa, *before, input.word("word")[row - 1]);
  return {set_item(automaton, epsilon_closure_of_set(automaton.nfa, moved))};
}

Item acceptance_follows(const Asked& asked) {
  const auto* own = asked.own<Table>(sets_part);
  if (own == nullptr) return {};
  const std::optional<StateSet> last = own->rows.back().cells[0].members();
  return last ? Item(any_final(asked.input.automaton().nfa, *last)) : Item();
}

int symbols_to_read(const Input& input) {
  return sets_of(input).back().empty() ? 0 : length(input.word("word"));
}

}  // namespace

Worksheet worksheet() {
  return {.instructions = saying(
              "Run this NFA on the word. For each number of symbols read, write the set of "
              "states in which it can be, closed under ε, as {0,1} or ∅. Then say whether it "
              "accepts the word: yes or no."),
          .questions = {table_question("sets", sets_part, 4,
                                       {.key = "sets",
                                        .cells = TableForm::Cells::Sets,
                                        .follows = set_follows,
                                        .remark = read_so_far,
                                        .is_a_run = true}),
                        scalar_question("accepted", accepts_part, 1, acceptance_follows)},
          .size = symbols_to_read,
          .size_unit = "symbols in the word",
          .usual_size = {5, 7}};
}

}  // namespace trellis::grader::nfa_run_entry
