#include "catalogue/automata/automaton_steps.hpp"
#include "catalogue/automata/subset_construction/entry.hpp"
#include "trellis/automata/subset_construction.hpp"

namespace trellis::grader::subset_construction_entry {

Derivation derivation(const Input& input) {
  constexpr int most_rows = 200;  // each is a step, and no one would read more
  const Automaton& automaton = input.automaton();
  const auto [dfa, subsets] = determinize(automaton.nfa, most_rows);
  Strings names;
  for (const StateSet& subset : subsets) names.push_back(set_text(automaton, subset));
  Derivation steps{{"The start",
                    {Paragraph{start_text(automaton) + " That set is the first row."}},
                    {nfa_with(automaton, subsets[0]), growing_dfa(dfa, names, 0)}}};
  State known = 1;  // rows are numbered as they are found, so this is the next new one
  for (State row = 0; row < dfa.size(); ++row) {
    Strings lines;
    for (const Symbol symbol : dfa.alphabet()) {
      const bool is_new = dfa.next(row, symbol) == known;
      lines.push_back(move_text(automaton, subsets[row], symbol) +
                      (is_new ? "   (a new row)" : ""));
      if (is_new) ++known;
    }
    lines.emplace_back(dfa.is_final(row) ? "final, since it holds a final state of the NFA"
                                         : "not final, since it holds no final state of the NFA");
    steps.push_back({"The row " + names[row],
                     {listing(lines)},
                     {nfa_with(automaton, subsets[row]), growing_dfa(dfa, names, row + 1)}});
  }
  return steps;
}

}  // namespace trellis::grader::subset_construction_entry
