// A regex as an input and as an answer. See input.hpp for what each function does.
#pragma once

#include "trellis/regex/regex.hpp"
#include "values/random.hpp"
#include "values/words.hpp"

namespace trellis::grader {

struct Expression {
  Regex regex;
  Word alphabet;  // holds at least the regex's own symbols
};

// Also reads the key `alphabet` beside `key`.
void read_value(const Data& input, const std::string& key, Expression& expression);
void write_value(const Expression& expression, const std::string& key, Data& input);
Figure show_value(const Expression& expression, const std::string& key);
std::vector<Expression> smaller_values(const Expression& expression);
int size_of(const Expression& expression);
inline Word symbols_of(const Expression& expression) { return expression.alphabet; }
kit::Regex to_kit(const Expression& expression, const Spelling& spelling);

Regex read_regex(const Data& data);
// Throws LimitExceeded on a regex of more than a million nodes.
Data regex_data(const Regex& regex);
// For a message: a very long regex is described instead.
std::string regex_phrase(const Regex& regex);
// Throws Malformed.
Regex from_kit(const kit::Regex& regex, const Spelling& spelling);

// A tree of `size` nodes. `constants` is the percentage of leaves that are ε or ∅.
Regex random_regex(Random& random, WordView alphabet, int size, int constants);

}  // namespace trellis::grader
