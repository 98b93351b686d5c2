// A DFA straight from a regex (Brzozowski, 1964). A state is a regex for what may still be read:
// the start is the regex itself, a symbol leads to the derivative by it, and the nullable states
// are final. Similar derivatives are one state, which is why the construction ends.
#pragma once

#include "trellis/automata/explore.hpp"
#include "trellis/regex/regex.hpp"

namespace trellis {

using DerivativeDfa = LabelledDfa<Regex>;

// The complete DFA of the dissimilar derivatives of `regex`, numbered breadth-first. ∅ is a state
// when it is reached. For very large derivatives, see `max_similarity_size` in derivative.hpp.
// Throws LimitExceeded past `max_states`, or as NormalForms does.
DerivativeDfa derivative_dfa(const Regex& regex, const Word& alphabet,
                             int max_states = default_max_states);

}  // namespace trellis
