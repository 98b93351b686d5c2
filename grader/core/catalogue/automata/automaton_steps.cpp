#include "catalogue/automata/automaton_steps.hpp"

#include <fmt/format.h>
#include "formats/dot.hpp"
#include "trellis/automata/epsilon_closure.hpp"
#include "trellis/automata/nfa_run.hpp"

namespace trellis::grader {

int automaton_size(const Input& input) { return input.automaton().nfa.size(); }

std::string reading_title(const Word& word, std::size_t symbols) {
  return "Reading " + word_text(word.substr(0, symbols));
}

std::string move_text(const Automaton& automaton, const StateSet& from, Symbol symbol) {
  Strings parts;
  for (const State state : from)
    parts.push_back(set_text(automaton, successors(automaton.nfa, {state}, symbol)));
  const StateSet moved = successors(automaton.nfa, from, symbol);
  const StateSet closed = epsilon_closure_of_set(automaton.nfa, moved);
  return fmt::format("on {}: {}{}{}", symbol_text(symbol),
                     parts.size() > 1 ? join(parts, " ∪ ") + " = " : "", set_text(automaton, moved),
                     closed == moved ? "" : ", closed under ε: " + set_text(automaton, closed));
}

std::string start_text(const Automaton& automaton) {
  return fmt::format(
      "Before any symbol, the NFA is in the ε-closure of its start state {}, which is {}.",
      automaton.names[automaton.nfa.start],
      set_text(automaton, epsilon_closure(automaton.nfa, automaton.nfa.start)));
}

Figure nfa_with(const Automaton& automaton, const StateSet& states) {
  Figure figure = transition_figure(automaton);
  figure.caption = "the NFA";
  for (const State state : states) figure.mark(state + 1, 0);
  if (!figure.dot.empty()) figure.dot = to_dot(automaton.nfa, automaton.names, states);
  return figure;
}

Step search_step(const Nfa& nfa, const Word& text) {
  require_few_steps(text.size());
  const std::vector<StateSet> sets = active_sets(nfa, text);
  Figure table{.has_header = true, .rows = {{{"position"}, {"symbol"}, {"active states"}, {}}}};
  for (std::size_t i = 0; i < sets.size(); ++i) {
    const bool is_end = i > 0 && any_final(nfa, sets[i]);
    table.rows.push_back({{std::to_string(i)},
                          {i == 0 ? "" : symbol_text(text[i - 1])},
                          {numbers_text(sets[i])},
                          {is_end ? "a match ends" : ""}});
  }
  return {"The run",
          {Paragraph{"A match ends wherever a final state is active."}},
          {table},
          {{"", 0, length(text), 1}}};
}

}  // namespace trellis::grader
