#include "catalogue/by_hand.hpp"

#include <algorithm>

namespace trellis::grader {

const char* const how_to_write_a_dfa =
    "Write a row for each state, and add rows as you need them. Put → or -> before the start "
    "state, and * before each final state. Write - where there is no transition.";

void require_few_steps(std::size_t steps) {
  if (steps > 200) throw LimitExceeded("the working has more than 200 steps");
}

Figure growing_dfa(const Dfa& dfa, const Strings& names, int done) {
  // States are numbered as they are found, so those known by now come first.
  Nfa nfa = as_nfa(dfa);
  int known = 1;
  for (State state = 0; state < nfa.size(); ++state) {
    if (state >= done) nfa.next[state].clear();
    for (const auto& [symbol, targets] : nfa.next[state])
      known = std::max(known, *targets.begin() + 1);
  }
  Figure figure =
      transition_figure({without_states(nfa, known, nfa.size() - known, nowhere), names});
  figure.caption = "the DFA so far";
  for (int row = done; row < known; ++row) figure.rows[row + 1].resize(1);
  if (done > 0) figure.mark(done, 0);
  return figure;
}

Figure part_figure(const std::string& id, std::size_t part, const Input& input) {
  const Part& which = construction_named(id).parts[part];
  Figure figure = answer_figure(which.expected(input), input);
  figure.caption = which.title;
  return figure;
}

}  // namespace trellis::grader
