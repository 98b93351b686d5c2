#ifndef TRELLIS_JUMP_AUTOMATON_HPP
#define TRELLIS_JUMP_AUTOMATON_HPP

#include "kit.hpp"

namespace kit {

struct Jump {
  int state = 0;
  int move = 0;  // -1, or at least 1. A Jump with the move 0 is no transition
};

// The states are 0 .. next.size() - 1.
struct JumpAutomaton {
  int start = 0;
  std::set<int> finals;
  std::vector<std::map<char, Jump>> next;
  std::vector<Jump> other;  // for each state: on a symbol with no entry, and left of the text
};

// The head and the mark are positions in the text, counted from 1.
struct Configuration {
  int state = 0;
  int head = 0;
  int mark = 0;
};

}  // namespace kit

// Every configuration of the run, the first and the last too. The run is known to end.
std::vector<kit::Configuration> jump_run(const kit::JumpAutomaton& automaton,
                                         const std::string& text);

// These two stop in a final state at the first match of `pattern`, which is never empty.

// Reads each symbol once, from left to right.
kit::JumpAutomaton kmp_jumps(const std::string& pattern);

// Puts its mark on the windows of the lecture's BMH.
kit::JumpAutomaton bmh_jumps(const std::string& pattern);

#endif
