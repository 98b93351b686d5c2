// A regex as the text that was typed, for the exercises that read that text. See input.hpp for what
// each function does.
#pragma once

#include "values/expression.hpp"

namespace trellis::grader {

struct RegexSource {
  Syntax syntax = Syntax::Lecture;
  Word text{};
  Expression expression{};
};

// Throws InputError. Without an `alphabet`, it has the symbols that the text names.
RegexSource regex_source(Syntax syntax, const Word& text, const Word& alphabet = {});

// An escape, a class in brackets and a count in braces are one token each.
std::vector<Word> tokens_of(const RegexSource& source);

inline Strings keys_of(const RegexSource& source, const std::string& key) {
  return keys_of(source.expression, key);
}
void read_value(const Data& input, const std::string& key, RegexSource& source);
void write_value(const RegexSource& source, const std::string& key, Data& input);
Figure show_value(const RegexSource& source, const std::string& key);
std::vector<RegexSource> smaller_values(const RegexSource& source);
inline int size_of(const RegexSource& source) {
  return length(source.text) + length(source.expression.alphabet);
}
Word symbols_of(const RegexSource& source);
// ε and ∅ stay as they are, in UTF-8.
std::string to_kit(const RegexSource& source, const Spelling& spelling);

}  // namespace trellis::grader
