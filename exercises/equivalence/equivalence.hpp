#ifndef TRELLIS_EQUIVALENCE_HPP
#define TRELLIS_EQUIVALENCE_HPP

#include "kit.hpp"

namespace kit {

struct Comparison {
  bool equivalent = false;
  std::string witness;  // if they are not: a shortest word that just one of the two accepts
};

}  // namespace kit

// Whether the two accept the same words. They may be partial, and their alphabets may differ.
kit::Comparison compare_languages(const kit::Dfa& a, const kit::Dfa& b);

// Whether the reachable states of `a` can be renamed into those of `b`, so that the start, the
// final states and the transitions, present or missing, are the same.
bool isomorphic(const kit::Dfa& a, const kit::Dfa& b);

#endif
