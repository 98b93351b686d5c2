#include "catalogue/regex/automaton_to_regex/entry.hpp"
#include "catalogue/automata/automaton_cases.hpp"
#include "trellis/regex/state_elimination.hpp"

namespace trellis::grader::automaton_to_regex_entry {
namespace {

Regex right_regex(const Input& input) { return eliminate_states(input.automaton().nfa); }

}  // namespace

const Part regex_part{
    .function = "regex", .title = "the regex", .expected = right_regex, .judge = same_language};

Input generate(Random& random, Group group, int number) {
  if (group == Group::Edge) return automaton_input(automaton_case(random, group, number, 0));
  const Word alphabet = random.alphabet(2, 2);
  const int states = random.between(2, 5);
  return automaton_input(random_dfa(random, alphabet, states, 20));
}

Construction construction() {
  return {.id = "automaton-to-regex",
          .kind = Construction::Kind::OnPaper,
          .signature = automaton_input(),
          .solve =
              [](const Input& input) {
                return Data::map({{"regex", regex_data(right_regex(input))}});
              },
          .generate = generate,
          .parts = {&regex_part},
          .mistakes = mistakes(),
          .regex_keys = {"regex"},
          .worksheet = worksheet(),
          .derivation = derivation};
}

}  // namespace trellis::grader::automaton_to_regex_entry
