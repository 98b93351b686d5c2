// A language that is built from others, as in
//   {difference: [{regex: "(a+b)*a"}, {complement: {automaton: even.jff}}]}
#pragma once

#include "values/automaton.hpp"

namespace trellis::grader {

// The keys that name an operation.
const Strings& language_operations();

struct BuiltLanguage {
  Automaton automaton;  // its minimal DFA
  std::string formula;  // L(a*) ∩ L(b*); "" if an operand is an automaton
};

// `input` has one of those keys. A complement is taken over its `alphabet`, or else over the
// symbols of all operands. Throws InputError.
BuiltLanguage read_built_language(const Data& input);

}  // namespace trellis::grader
