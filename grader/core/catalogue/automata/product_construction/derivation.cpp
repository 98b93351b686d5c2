#include "catalogue/derivation.hpp"
#include <fmt/format.h>
#include "catalogue/automata/product_construction/entry.hpp"

namespace trellis::grader::product_construction_entry {

Derivation derivation(const Input& input) {
  static const Strings rules{"both of its members are", "at least one of its members is",
                             "its first member is and its second is not"};
  const Automaton result = right_product(input);
  require_few_steps(result.names.size());
  const Dfa dfa = pairs_of(input, rule_of(operation_of(input))).dfa;
  Derivation steps{
      {"The start",
       {Paragraph{fmt::format(
           "The start is {}, the pair of the two start states. A pair is final if {}. On each "
           "symbol, both "
           "members move as in their own DFA. One that has no transition is ∅ from then on.",
           result.names[0], rules[static_cast<int>(operation_of(input))])}},
       {growing_dfa(dfa, result.names, 0)}}};
  for (State state = 0; state < dfa.size(); ++state) {
    Strings moves;
    for (const Symbol symbol : dfa.alphabet())
      moves.push_back(
          fmt::format("on {}: {}", symbol_text(symbol), result.names[dfa.next(state, symbol)]));
    steps.push_back({"The row of " + result.names[state],
                     {listing(moves)},
                     {growing_dfa(dfa, result.names, state + 1)}});
  }
  steps.back().state = {part_figure(product_part, input)};
  return steps;
}

}  // namespace trellis::grader::product_construction_entry
