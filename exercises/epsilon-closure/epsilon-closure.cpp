#include "epsilon-closure.hpp"

std::set<int> epsilon_closure([[maybe_unused]] const kit::Nfa& nfa, [[maybe_unused]] int state) {
  // TODO: Return the states that `state` reaches by ε-edges alone, itself among them.
  kit::not_written_yet();
}
