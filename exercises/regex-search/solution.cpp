// Runs an ε-NFA of the regex over the text once, and makes its start active again before every
// symbol. Attempts that meet in a state merge, so a symbol costs O(size of the regex).
#include "regex-search.hpp"

namespace {

using Kind = kit::Regex::Kind;

constexpr int nowhere = -1;

struct State {
  char symbol = 0;
  int target = nowhere;      // where `symbol` leads, if the state reads one
  std::vector<int> epsilon;  // where its ε-edges lead
};

using States = std::vector<State>;

int add_state(States& states, State state) {
  states.push_back(std::move(state));
  return static_cast<int>(states.size()) - 1;
}

int add_fork(States& states, std::vector<int> branches) {
  return add_state(states, {0, nowhere, std::move(branches)});
}

// Builds from back to front: returns a state from which the words of `regex` lead to `after`.
int add_regex(States& states, const kit::Regex& regex, int after) {
  if (regex.kind == Kind::EmptySet) return add_fork(states, {});
  if (regex.kind == Kind::Epsilon) return after;
  if (regex.kind == Kind::Symbol) return add_state(states, {regex.symbol, after, {}});
  if (regex.kind == Kind::Concat) {
    const int right = add_regex(states, regex.operands[1], after);
    return add_regex(states, regex.operands[0], right);
  }
  if (regex.kind == Kind::Union) {
    const int left = add_regex(states, regex.operands[0], after);
    const int right = add_regex(states, regex.operands[1], after);
    return add_fork(states, {left, right});
  }
  // A star is a fork between going on and one more round, which leads back to the fork.
  const int fork = add_fork(states, {after});
  const int inside = add_regex(states, regex.operands[0], fork);
  states[fork].epsilon.push_back(inside);
  return fork;
}

// Makes the ε-closure of `state` active. Stopping at an active state is what ends ε-cycles.
void activate(const States& states, int state, std::vector<bool>& active) {
  if (active[state]) return;
  active[state] = true;
  for (const int to : states[state].epsilon) activate(states, to, active);
}

std::vector<bool> step(const States& states, const std::vector<bool>& active, char symbol) {
  std::vector<bool> reached(states.size());
  for (std::size_t q = 0; q < states.size(); ++q) {
    const State& state = states[q];
    if (active[q] && state.target != nowhere && state.symbol == symbol) {
      activate(states, state.target, reached);
    }
  }
  return reached;
}

}  // namespace

std::vector<int> regex_ends(const kit::Regex& regex, const std::string& text) {
  States states;
  const int final_state = add_state(states, {});
  const int start = add_regex(states, regex, final_state);

  std::vector<int> ends;
  std::vector<bool> active(states.size());
  for (int position = 1; position <= static_cast<int>(text.size()); ++position) {
    activate(states, start, active);
    active = step(states, active, text[position - 1]);
    // Whatever is active now has read at least this symbol, so the match is not empty.
    if (active[final_state]) ends.push_back(position);
  }
  return ends;
}
