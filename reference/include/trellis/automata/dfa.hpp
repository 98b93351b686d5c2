#pragma once

#include <utility>
#include <vector>

#include "trellis/automata/state.hpp"
#include "trellis/word.hpp"

namespace trellis {

// A deterministic automaton, possibly partial. `nowhere` may be used as a state: it is not final,
// and every symbol leads from it to itself.
class Dfa {
 public:
  explicit Dfa(Word alphabet = {}) : alphabet_(std::move(alphabet)) {}

  [[nodiscard]] const Word& alphabet() const { return alphabet_; }
  [[nodiscard]] int size() const { return static_cast<int>(final_.size()); }
  [[nodiscard]] State start() const { return size() == 0 ? nowhere : start_; }
  [[nodiscard]] bool is_final(State state) const { return state != nowhere && final_[state]; }

  // A symbol outside the alphabet takes the column of `other_symbol`, if there is one.
  [[nodiscard]] State next(State from, Symbol symbol) const;
  [[nodiscard]] bool accepts(WordView word) const;

  // The new state has no transitions. State 0 is the start until set_start() says otherwise.
  State add_state(bool final);
  void set_start(State state) { start_ = state; }
  void set_final(State state, bool final) { final_[state] = final; }
  // Throws std::invalid_argument if `symbol` is not in the alphabet.
  void set_next(State from, Symbol symbol, State to);

 private:
  Word alphabet_;
  State start_ = 0;
  std::vector<bool> final_;
  std::vector<State> table_;  // row by row
};

}  // namespace trellis
