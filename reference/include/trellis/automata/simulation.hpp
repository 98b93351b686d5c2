// An NFA at work on a long text (Thompson, 1968). It is nfa_run.hpp with a list and a flag for each
// state in place of a set, so a symbol costs O(states + edges) and no earlier set is kept.
#pragma once

#include "trellis/automata/nfa.hpp"

namespace trellis {

class Simulation {
 public:
  // `nfa` has to outlive this.
  explicit Simulation(const Nfa& nfa);

  void restart();
  void read(Symbol symbol);

  [[nodiscard]] const std::vector<State>& active() const { return active_; }  // in any order
  [[nodiscard]] bool accepts() const;

 private:
  void activate_with_closure(const std::vector<State>& states);

  const Nfa& nfa_;
  std::vector<State> active_;
  std::vector<bool> is_active_;
};

// The lengths ≥ 1 of the prefixes of `text` that `nfa` accepts. For a search NFA, which loops on
// its start state, these are the ends of the matches.
std::vector<int> accepted_prefixes(const Nfa& nfa, WordView text);

}  // namespace trellis
