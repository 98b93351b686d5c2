#ifndef TRELLIS_DERIVATIVE_HPP
#define TRELLIS_DERIVATIVE_HPP

#include "kit.hpp"

// `regex` has up to about 60 nodes. In a tree that you are given, a Union or Concat has two
// operands and a Star one, and ε and ∅ may occur anywhere. A regex that you return is judged by its
// language alone: it need not be simplified, and its unions and concatenations may have any number
// of operands. Each test case has 1 second of CPU time and 256 MiB.

// Whether `regex` matches the empty word. Every star does, even ∅*.
// Example: true for a*+b, and false for a*b.
bool nullable(const kit::Regex& regex);

// A regex that matches a word w exactly if `regex` matches `symbol` followed by w. The symbol need
// not occur in `regex`.
// Example: the derivative of ab+ac+b by 'a' is b+c, and by 'c' it is ∅.
kit::Regex derivative(const kit::Regex& regex, char symbol);

// A regex that matches a word w exactly if `regex` matches `word` followed by w. The word has 0 to
// 4 symbols. For the empty word, `regex` itself is an answer.
// Example: the derivative of abc* by "ab" is c*.
kit::Regex derivative_by_word(const kit::Regex& regex, const std::string& word);

#endif
