// From an automaton back to a regex. Let edges carry regexes, and take the states out one by one:
// each way in, any number of loops and each way out become one edge. O(n³) steps, but the result
// may be exponentially long when written out.
#pragma once

#include <map>
#include <vector>

#include "trellis/automata/nfa.hpp"
#include "trellis/regex/regex.hpp"

namespace trellis {

// Throws LimitExceeded as NormalForms does.
Regex eliminate_states(const Nfa& nfa);

// edges[p][q] is the regex on the edge from p to q. After the NFA's own states come two new ones,
// the entry and the exit.
using RegexEdges = std::vector<std::map<State, Regex>>;

// The same work step by step: the edges at first, and after each state has gone, the last state
// first.
std::vector<RegexEdges> elimination_steps(const Nfa& nfa);

}  // namespace trellis
