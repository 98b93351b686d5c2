#pragma once

#include "trellis/automata/nfa.hpp"

namespace trellis::grader {

// How alike two automata are built, whatever their states' numbers: from 0, to 1 if no difference
// is seen. It is the share of states that have a partner with the same surroundings, as far as no,
// one, two and three edges away (the colours of Weisfeiler and Leman).
double resemblance(const Nfa& one, const Nfa& other);

}  // namespace trellis::grader
