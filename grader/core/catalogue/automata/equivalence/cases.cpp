#include "catalogue/automata/automaton_cases.hpp"
#include "catalogue/automata/equivalence/entry.hpp"

namespace trellis::grader::equivalence_entry {

// Mostly two forms of one DFA, one of them a little damaged.
Input generate(Random& random, Group group, int number) {
  const Word alphabet = random.alphabet(group == Group::Edge ? 1 : 2, 2);
  const int scale = group == Group::Large ? 25 : 1;
  const int states = random.between(group == Group::Edge ? 1 : 2 * scale, 5 * scale);
  const Nfa a = random_dfa(random, alphabet, states, number % 2 == 0 ? 0 : 20);
  const int twins = number % 5 == 0 ? 0 : random.between(0, 2 * scale);
  Nfa b = with_twins(random, a, twins);
  const State where = number % 4 == 0 ? b.start : random.between(b.size() / 2, b.size() - 1);
  const Symbol symbol = random.symbol(alphabet);
  if (number % 5 == 1 && b.finals.erase(where) == 0) b.finals.insert(where);
  if (number % 5 == 2) b.next[where][symbol] = {random.below(b.size())};
  if (number % 5 == 3) b.next[where].erase(symbol);
  if (group == Group::Edge && number % 3 == 0) {  // a symbol that the other lacks
    b.alphabet += U'0';
    if (number % 2 == 0) b.next[where]['0'] = {b.start};
  }
  b = shuffled(random, b);
  return random.percent(50) ? two_dfas(a, b) : two_dfas(b, a);
}

}  // namespace trellis::grader::equivalence_entry
