#include "jump-automaton.hpp"

std::vector<kit::Configuration> jump_run([[maybe_unused]] const kit::JumpAutomaton& automaton,
                                         [[maybe_unused]] const std::string& text) {
  // TODO: Return the configurations of the run. A move of -1 counts from the head, and a move to
  // the right counts from the mark.
  kit::not_written_yet();
}

kit::JumpAutomaton kmp_jumps([[maybe_unused]] const std::string& pattern) {
  // TODO: Build the jump automaton of the KMP search. Every move is 1, so a mismatch must lead to
  // the right state in a single step.
  kit::not_written_yet();
}

kit::JumpAutomaton bmh_jumps([[maybe_unused]] const std::string& pattern) {
  // TODO: Build the jump automaton of the BMH search. Keep the mark on the window, and let the
  // state count the symbols that have matched.
  kit::not_written_yet();
}
