#include <algorithm>

#include "catalogue/automata/language_operations/entry.hpp"

namespace trellis::grader::language_operations_entry {
namespace {

const Nfa& a_of(const Input& input) { return input.automaton("a").nfa; }

// `change` makes the mistake in the right result.
Symptom changed_by(const Part& part, void (*change)(const Input&, Nfa&)) {
  return {&part, [=](const Input& input) {
            Nfa nfa = result_of(input).nfa;
            change(input, nfa);
            return numbered(nfa);
          }};
}

// In the union, the states of a come after the new start 0, whose last ε-edge leads to b.
void start_in_a(const Input& input, Nfa& nfa) {
  nfa.start = 1 + a_of(input).start;
  nfa.epsilon[nfa.start].insert(*nfa.epsilon[0].rbegin());
}

void loop_back(const Input& input, Nfa& nfa) {
  nfa = a_of(input);
  for (const State state : nfa.finals) nfa.epsilon[state].insert(nfa.start);
}

void loop_back_to_final_start(const Input& input, Nfa& nfa) {
  loop_back(input, nfa);
  nfa.finals.insert(nfa.start);
}

void keep_finals(const Input& input, Nfa& nfa) {
  nfa.finals.insert(a_of(input).finals.begin(), a_of(input).finals.end());
}

void keep_epsilon(const Input& input, Nfa& nfa) {
  std::ranges::copy(a_of(input).epsilon, nfa.epsilon.begin());
}

void start_in_one_final(const Input& /*input*/, Nfa& nfa) {
  if (StateSet& finals = nfa.epsilon[nfa.start]; !finals.empty()) finals = {*finals.begin()};
}

}  // namespace

std::vector<Mistake> mistakes() {
  return {
      {"union-without-new-start",
       "joining the two at the start state of a",
       "An edge may lead back to that state in the middle of a word. What can the "
       "automaton do then?",
       {changed_by(union_part, start_in_a)}},
      {"concatenation-keeps-finals",
       "keeping the final states of a",
       "After a word of a, one of b still has to come.",
       {changed_by(concatenation_part, keep_finals)}},
      {"star-without-new-start",
       "making the old start state final",
       "An edge may lead back to that state in the middle of a word, which is then accepted too.",
       {changed_by(star_part, loop_back_to_final_start)}},
      {"star-without-empty-word",
       "asking for at least one round",
       "The star also allows no round at all.",
       {changed_by(star_part, loop_back)}},
      {"reversal-keeps-epsilon",
       "not turning the ε-edges round",
       "A path is walked backwards, with every edge that is on it.",
       {changed_by(reversal_part, keep_epsilon)}},
      {"reversal-of-one-final",
       "starting from just one of the old final states",
       "A word may have ended in any of them, but an automaton has one start state.",
       {changed_by(reversal_part, start_in_one_final)}},
  };
}

}  // namespace trellis::grader::language_operations_entry
