#include "catalogue/automata/automaton_cases.hpp"
#include "catalogue/automata/product_construction/entry.hpp"

namespace trellis::grader::product_construction_entry {

// The states of a are letters, so that a pair shows which member is whose.
Input generate(Random& random, Group group, int number) {
  const Word alphabet = random.alphabet(2, 2);
  const auto drawn = [&] {
    const int states = group == Group::Edge ? random.between(1, 2) : random.between(2, 4);
    return numbered(random_dfa(random, alphabet, states, group == Group::Edge ? 25 : 0));
  };
  Automaton a = drawn();
  for (State state = 0; state < a.nfa.size(); ++state)
    a.names[state] = std::string(1, static_cast<char>('A' + state));
  return product_input(static_cast<Operation>(number % 3), a, drawn());
}

}  // namespace trellis::grader::product_construction_entry
