#ifndef TRELLIS_REGEX_PARSE_HPP
#define TRELLIS_REGEX_PARSE_HPP

#include "kit.hpp"

// `text` is a well-formed regex in the lectures' notation. In it "ε" and "∅" take several chars.

// The syntax tree, with nothing simplified.
kit::Regex parse_regex(const std::string& text);

// The length d(E) of the regex as it is written, so with all its brackets.
int regex_length(const std::string& text);

// Whether the empty word is in the language.
bool is_nullable(const kit::Regex& regex);

// The first `count` words of the language, or all if there are fewer: the shorter first, and
// those of one length in the order of their chars.
std::vector<std::string> first_words(const kit::Regex& regex, int count);

#endif
