#include "catalogue/answers.hpp"
#include "catalogue/automata/automaton_parts.hpp"
#include "catalogue/automata/epsilon_removal/entry.hpp"
#include "judges/automata.hpp"
#include "trellis/automata/epsilon_closure.hpp"
#include "trellis/automata/epsilon_removal.hpp"

namespace trellis::grader::epsilon_removal_entry {
namespace {

Finding same_removal(const Input& input, const Answer& expected, const Answer& actual) {
  for (const Nfa& variant : textbook_variants(input, std::get<Automaton>(expected).nfa)) {
    if (!same_cells(input, with_input_names(input, variant), actual)) return std::nullopt;
  }
  return same_cells(input, expected, actual);
}

}  // namespace

const Part removal_part{.function = "remove_epsilon",
                        .title = "the NFA without ε-edges",
                        .read = read_nfa,
                        .expected = result_of,
                        .judge = same_removal,
                        .if_endless = if_closure_is_endless};

Automaton with_input_names(const Input& input, const Nfa& nfa) {
  return {nfa, input.automaton().names};
}

Automaton result_of(const Input& input) {
  return with_input_names(input, remove_epsilon(input.automaton().nfa));
}

Nfa closed_after_moves(const Input& input, Nfa nfa) {
  for (auto& row : nfa.next) {
    for (auto& [symbol, targets] : row)
      targets = epsilon_closure_of_set(input.automaton().nfa, targets);
  }
  return nfa;
}

// Textbooks also close after the move. Then, of the new final states, only the start is needed.
std::vector<Nfa> textbook_variants(const Input& input, const Nfa& right) {
  const Nfa& given = input.automaton().nfa;
  const Nfa closed = closed_after_moves(input, right);
  Nfa with_fewer_finals = closed;
  std::erase_if(with_fewer_finals.finals,
                [&](State state) { return state != given.start && !given.finals.contains(state); });
  return {closed, with_fewer_finals};
}

}  // namespace trellis::grader::epsilon_removal_entry
