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

// The text has n symbols, 0 ≤ n ≤ 1,000, and positions count from 1. A pattern has m symbols,
// 1 ≤ m ≤ 12. Each test case has 1 second of CPU time and 256 MiB.
//
// An automaton that you return may have any states, but `next` and `other` need exactly one entry
// for each. It is run, as jump_run describes, on a text that may hold symbols that the pattern
// lacks. The run must stop in a final state at the first match, and the mark of the configuration
// before the last must be the position of that match's last symbol. If there is no match, the run
// must stop in a state that is not final.

// Every configuration of the run, the first and the last too. The first is {start, 1, 1}. The run
// stops in a final state, with the head at n + 1, or where the symbol under the head has no
// transition. It is known to stop, and may do so at once.
// The transition of state q on x is next[q][x] if that entry exists, and else other[q]. A head at 0
// or less takes other[q]. The move -1 takes the head one place left and leaves the mark. A move
// d ≥ 1 takes both to min(mark + d, n + 1). The move 0 means that there is no transition.
// Example: if state 0 is not final and always jumps by 2 to itself, "abc" has the heads 1, 3, 4.
std::vector<kit::Configuration> jump_run(const kit::JumpAutomaton& automaton,
                                         const std::string& text);

// An automaton for the Knuth-Morris-Pratt search. It must read the positions 1, 2, 3, … once each,
// up to the end of the first match, or up to n if there is none.
// Example: for "ab" in "aabab" it reads at 1, 2 and 3, and is then in a final state.
kit::JumpAutomaton kmp_jumps(const std::string& pattern);

// An automaton for the course's BMH search. Of the marks at which it reads a symbol, those from m
// on must be exactly BMH's windows, up to the first match. The run starts at 1, so begin with a
// jump of m - 1, or with none if m = 1.
// A window is the text position under the pattern's last symbol, and the first is m. BMH compares
// from right to left. If position p of the pattern fails against the text symbol x, the window
// moves by p - i, where i is the rightmost position of x in the pattern before p, or 0 if none.
// Example: for "ab" in "xxaabab" the windows are 2, 4 and 5, where the first match ends.
kit::JumpAutomaton bmh_jumps(const std::string& pattern);

#endif
