#include "catalogue/automata/automaton_cases.hpp"
#include "catalogue/automata/language_operations/entry.hpp"

namespace trellis::grader::language_operations_entry {
namespace {

Nfa operand(Random& random, Group group, int number) {
  // Every twelfth Edge automaton is about naming subsets, which no operation does.
  if (group == Group::Edge && number % 12 != 11) return automaton_case(random, group, number, 0);
  const Word alphabet = random.percent(85) ? U"ab" : U"bc";
  const int states = group == Group::Large ? random.between(8, 12) : random.between(2, 4);
  const int edges = random.between(states - 1, states + 2);
  const int epsilon_edges = random.below(2);
  Nfa nfa = random_nfa(random, alphabet, {states, edges, epsilon_edges});
  if (nfa.finals.empty()) nfa.finals = {states - 1};
  return random.percent(50) ? shuffled(random, nfa) : nfa;
}

}  // namespace

// The operations take turns, so each meets every kind of operand.
Input generate(Random& random, Group group, int number) {
  const Choice operation{operation_names(), static_cast<std::size_t>(number % 4)};
  const int turn = number / 4;
  Input input{{"operation", operation}, {"a", numbered(operand(random, group, turn))}};
  if (!takes_two(operation_of(input))) return input;
  return input.with({"b", numbered(operand(random, group, turn + 5))});
}

}  // namespace trellis::grader::language_operations_entry
