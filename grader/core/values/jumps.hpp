// A jump automaton as an input. In YAML it has `start`, `final` and `table`, whose cells are
// [state, move]. See input.hpp for what each function does.
#pragma once

#include "trellis/search/jump_automaton.hpp"
#include "values/words.hpp"

namespace trellis::grader {

struct Jumps {
  JumpAutomaton automaton;
  Strings names;
};

Jumps numbered_jumps(JumpAutomaton automaton);

// It is too long for a command line.
inline Flags flags_of(const Jumps& /*jumps*/, const std::string& /*key*/) { return {}; }
void read_value(const Data& input, const std::string& key, Jumps& jumps);
void write_value(const Jumps& jumps, const std::string& key, Data& input);
Figure show_value(const Jumps& jumps, const std::string& key);
std::vector<Jumps> smaller_values(const Jumps& jumps);
inline int size_of(const Jumps& jumps) { return 4 * jumps.automaton.size(); }
Word symbols_of(const Jumps& jumps);

}  // namespace trellis::grader
