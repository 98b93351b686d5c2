#include <algorithm>

#include "catalogue/automata/equivalence/entry.hpp"
#include "catalogue/automata/equivalence/pair_search.hpp"
#include "catalogue/derivation.hpp"

namespace trellis::grader::equivalence_entry {
namespace {

Cell state_cell(const Automaton& automaton, State state) {
  if (state == nowhere) return {"-"};
  return {automaton.names[state] + (automaton.nfa.finals.contains(state) ? " (final)" : "")};
}

}  // namespace

Derivation derivation(const Input& input) {
  const Automaton& a = input.automaton("a");
  const Automaton& b = input.automaton("b");
  require_few_steps(std::max(a.nfa.size(), b.nfa.size()));
  const auto [visits, found] = search_pairs(input);
  require_few_steps(visits.size());
  Figure pairs{.has_header = true, .rows = {{{"after"}, {"a is in"}, {"b is in"}}}};
  for (const auto& [p, q, word] : visits)
    pairs.rows.push_back({{word_text(word)}, state_cell(a, p), state_cell(b, q)});
  if (found) pairs.mark(static_cast<int>(visits.size()), 0);
  Derivation steps{
      {"The pairs",
       {Paragraph{"Run the two side by side, the shorter words first. A pair of states "
                  "that has been met needs no second look."},
        SideBySide{pairs},
        Paragraph{found ? "In the last pair just one state is final."
                        : "No new pair is left, and in none is just one state final."}},
       {part_figure(languages_part, input)}}};
  if (isomorphic_part.is_about(input) && !found) {
    steps.push_back({"Isomorphism",
                     {Paragraph{"They are isomorphic if in those pairs no state has two partners, "
                                "or a dash for one."}},
                     {part_figure(isomorphic_part, input)}});
  }
  return steps;
}

}  // namespace trellis::grader::equivalence_entry
