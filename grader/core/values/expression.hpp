// A regex as an input and as an answer. See input.hpp for what each function does.
#pragma once

#include "trellis/regex/regex.hpp"
#include "values/random.hpp"
#include "values/reading/typed_regex.hpp"
#include "values/words.hpp"

namespace trellis::grader {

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

// These throw InputError. `notes` get what the reader had to assume: the symbols for which Σ stands
// where there is no alphabet, and each sign that became a symbol.
Expression expression_of(const std::string& text, const RegexContext& context, const Place& place,
                         Strings& notes);
// `input` adds its alphabet and its syntax to `context`.
Expression read_regex_keys(const Data& input, RegexContext context, Strings& notes,
                           const std::string& key = "regex");
// The same, with the notes as warnings.
Expression read_regex_keys(const Data& input, const RegexContext& context = {},
                           const std::string& key = "regex");
// With the alphabet, if the regex would not be read back in `context` without.
void write_regex_keys(const Expression& expression, const std::string& key,
                      const RegexContext& context, Data& input);
Syntax read_syntax(const Data& data);
inline Regex read_regex(const Data& data) {
  return parsed_regex(data.word(), Syntax::Lecture, {}, data.place());
}

// Whether this text of a regex has a symbol that would be taken for a sign without an alphabet.
bool needs_alphabet(const Word& text, const RegexContext& context);

// The regex, its alphabet and its structure, from which a misreading can be seen.
Figure reading_figure(const Regex& regex, WordView alphabet);

// Throws LimitExceeded on a regex of more than a million nodes.
Data regex_data(const Regex& regex);
// For a message: a very long regex is described instead.
std::string regex_phrase(const Regex& regex);
// Throws Malformed.
Regex from_kit(const kit::Regex& regex, const Spelling& spelling);

// A tree of `size` nodes. `constants` is the percentage of leaves that are ε or ∅.
Regex random_regex(Random& random, WordView alphabet, int size, int constants);

}  // namespace trellis::grader
