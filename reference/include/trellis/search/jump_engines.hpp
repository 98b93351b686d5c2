// Each exact search as a jump automaton that stops at the first match. Those that go from left to
// right are DFAs whose every move is 1. The others first jump to their first window, read it with
// moves of -1, and jump by their shift where they fail. Each throws as its search does.
#pragma once

#include "trellis/search/buczilowski.hpp"
#include "trellis/search/jump_automaton.hpp"

namespace trellis {

JumpAutomaton dfa_jumps(const Dfa& dfa);
JumpAutomaton kmp_jumps(WordView pattern);
JumpAutomaton aho_corasick_jumps(const std::vector<Word>& keywords);

JumpAutomaton bmh_jumps(WordView pattern);
JumpAutomaton horspool_jumps(WordView pattern);
JumpAutomaton sunday_jumps(WordView pattern);
JumpAutomaton boyer_moore_jumps(WordView pattern);
JumpAutomaton commentz_walter_jumps(const std::vector<Word>& patterns);
JumpAutomaton buczilowski_jumps(const BucTable& table);

}  // namespace trellis
