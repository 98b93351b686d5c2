// A regex as an input and as an answer. See input.hpp for what each function does.
#pragma once

#include "trellis/regex/regex.hpp"
#include "values/random.hpp"
#include "values/words.hpp"

namespace trellis::grader {

enum class Syntax { Lecture, Unix };

struct Expression {
  Regex regex;
  Word alphabet;     // holds at least the regex's own symbols
  Word unix_text{};  // if it was given in that notation

  // In the notation in which it was given.
  [[nodiscard]] Word typed() const;
};

// Also reads the keys `alphabet` and `syntax` beside `key`.
inline Strings keys_of(const Expression& /*expression*/, const std::string& key) {
  return {key, "alphabet", "syntax"};
}
void read_value(const Data& input, const std::string& key, Expression& expression);
void write_value(const Expression& expression, const std::string& key, Data& input);
Figure show_value(const Expression& expression, const std::string& key);
std::vector<Expression> smaller_values(const Expression& expression);
int size_of(const Expression& expression);
inline Word symbols_of(const Expression& expression) { return expression.alphabet; }
kit::Regex to_kit(const Expression& expression, const Spelling& spelling);

// These throw InputError. Without an `alphabet`, `.` and `[^…]` range over `more_symbols` too.
Expression read_regex_keys(const Data& input, const Word& more_symbols = {});
Syntax read_syntax(const Data& data);
Regex parsed_regex(WordView text, Syntax syntax, WordView alphabet, const Place& place);
inline Regex read_regex(const Data& data) {
  return parsed_regex(data.word(), Syntax::Lecture, {}, data.place());
}

// Throws LimitExceeded on a regex of more than a million nodes.
Data regex_data(const Regex& regex);
// For a message: a very long regex is described instead.
std::string regex_phrase(const Regex& regex);
// Throws Malformed.
Regex from_kit(const kit::Regex& regex, const Spelling& spelling);

// A tree of `size` nodes. `constants` is the percentage of leaves that are ε or ∅.
Regex random_regex(Random& random, WordView alphabet, int size, int constants);

}  // namespace trellis::grader
