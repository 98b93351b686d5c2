#ifndef TRELLIS_REGEX_REVERSE_HPP
#define TRELLIS_REGEX_REVERSE_HPP

#include "kit.hpp"

// A regex for exactly the words of `regex`, each written backwards. It is judged by its language
// alone: it need not be simplified, and its unions and concatenations may have any number of
// operands.
// `regex` has up to 60 nodes. In a tree that you are given, a Union or Concat has two operands and
// a Star one, and ε and ∅ may occur anywhere. Each test case has 1 second of CPU time and 256 MiB.
// Example: a(bc+d)* gives (cb+d)*a.
kit::Regex reverse_regex(const kit::Regex& regex);

#endif
