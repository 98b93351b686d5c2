#ifndef TRELLIS_DERIVATIVE_HPP
#define TRELLIS_DERIVATIVE_HPP

#include "kit.hpp"

// Whether the empty word is in the language of `regex`.
bool nullable(const kit::Regex& regex);

// Any regex for { w : symbol w is in the language of `regex` }.
kit::Regex derivative(const kit::Regex& regex, char symbol);

// Any regex for { w : word w is in the language of `regex` }.
kit::Regex derivative_by_word(const kit::Regex& regex, const std::string& word);

#endif
