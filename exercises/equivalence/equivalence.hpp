#ifndef TRELLIS_EQUIVALENCE_HPP
#define TRELLIS_EQUIVALENCE_HPP

#include "kit.hpp"

namespace kit {

struct Comparison {
  bool equivalent = false;
  std::string witness;  // if they are not: a shortest word that just one of the two accepts
};

}  // namespace kit

// The two DFAs may differ in their alphabets and sizes, and have up to 150 states. Each may have
// any start, unreachable states, no final state, and missing transitions, which have no entry in
// next[q]. A DFA rejects a word if a transition for it is missing, or if its alphabet lacks one of
// the symbols. Each test case has 1 second of CPU time and 256 MiB.

// Sets `equivalent` to whether the two accept the same words. If they do, `witness` is ignored. If
// not, it is any shortest word that just one of them accepts, whichever that is. It may be empty,
// and may use the symbols of both alphabets. Trying all words in turn is too slow.
// Example: for DFAs of a* and of (aa)*, `equivalent` is false and `witness` is "a".
kit::Comparison compare_languages(const kit::Dfa& a, const kit::Dfa& b);

// Whether the reachable states of `a` can be paired one to one with those of `b`, so that the
// starts are partners, partners are both final or both not, and on each symbol partners either both
// lack a transition or go to partners.
// Unreachable states are ignored, and so are symbols that no reachable state has a transition for.
// A missing transition is not the same as one into a state that accepts nothing.
bool isomorphic(const kit::Dfa& a, const kit::Dfa& b);

#endif
