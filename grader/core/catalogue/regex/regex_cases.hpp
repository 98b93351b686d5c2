// What the constructions on a regex share.
#pragma once

#include "catalogue/construction.hpp"
#include "trellis/regex/similarity.hpp"

namespace trellis::grader {

Expression regex_case(Random& random, Group group, int number);

inline Input regex_input(const Expression& expression = {}) { return {{"regex", expression}}; }
Input regex_alone(Random& random, Group group, int number);

inline const RegexSource& regex_source_of(const Input& input) {
  return input.get<RegexSource>("regex");
}

inline Input regex_and_word(const Expression& expression = {}, const Word& word = {}) {
  return {{"regex", expression}, {"word", word}};
}
// Mostly a word that can begin a match, since all is over after any other.
Word word_for(Random& random, const Expression& expression, int symbols);

inline Input regex_text_input(const Expression& expression = {}, const Word& text = {}) {
  return {{"regex", expression}, {"text", text}};
}
// `size` symbols, made of the regex's first words, pieces of them and noise.
Word text_for(Random& random, const Expression& expression, int size);

// The regex, and its alphabet.
void call_with_alphabet(const Input& input, Request& request);

// With the ε-edges.
std::size_t edges_out_of(const Nfa& nfa, State state);

// From the leaves up, with `change` applied to each node once its operands are done.
Regex rewritten(const Regex& regex, Regex (*change)(const Regex&));
// Two such changes: E* becomes EE*, or E + ε.
Regex star_as_plus(const Regex& regex);
Regex star_as_option(const Regex& regex);

// The rules of derivation, each of which a student may get wrong.
struct Rules {
  enum class Second { IfNullable, Never, Always };
  Second second_factor = Second::IfNullable;  // when (EF)' has the term F'
  bool star_repeats = true;                   // (E*)' = E'E*, or just E'
  bool star_is_nullable = true;               // or only if E is
  bool concat_needs_both = true;              // to be nullable

  [[nodiscard]] bool nullable(const Regex& regex) const;
  // Nothing is simplified.
  [[nodiscard]] Regex derive(const Regex& regex, Symbol symbol) const;
};

// The mistakes that several constructions have in common.
using SymptomsOf = std::vector<Symptom> (*)(const Rules&);
Mistake nullable_concat_forgotten(SymptomsOf symptoms);
Mistake star_not_repeated(SymptomsOf symptoms);
Mistake star_not_nullable(SymptomsOf symptoms);
Mistake star_cannot_skip(std::vector<Symptom> symptoms);

}  // namespace trellis::grader
