#include "catalogue/regex/derivative/entry.hpp"
#include "catalogue/regex/regex_cases.hpp"
#include "trellis/regex/derivative.hpp"

namespace trellis::grader::derivative_entry {
namespace {

Regex derive_by(const Rules& rules, Regex regex, WordView word, bool simplify) {
  NormalForms forms;
  for (const Symbol symbol : word) {
    regex = rules.derive(regex, symbol);
    if (simplify) regex = forms.of(regex);
  }
  return regex;
}

// A student may or may not simplify after each symbol, and under a wrong rule that shows.
std::vector<Symptom> with_rules(const Rules& rules) {
  const auto nullable = [=](const Input& in) {
    return nullable_answer(rules.nullable(in.regex()));
  };
  const auto by_symbol = [=](const Input& in) {
    return rules.derive(in.regex(), in.word("word")[0]);
  };
  const auto by_word = [=](bool simplify) -> Model {
    return [=](const Input& in) { return derive_by(rules, in.regex(), in.word("word"), simplify); };
  };
  return {{&nullable_part, nullable},
          {&by_symbol_part, by_symbol},
          {&by_word_part, by_word(false)},
          {&by_word_part, by_word(true)}};
}

Answer by_reversed_word(const Input& input) {
  return derivative(input.regex(), reversed(input.word("word")));
}

}  // namespace

std::vector<Mistake> mistakes() {
  return {
      star_not_nullable(with_rules),
      {"concat-nullable-either", "taking EF for nullable if just one of the two is",
       "A word of EF is a word of E and then a word of F. When is that empty?",
       with_rules({.concat_needs_both = false})},
      nullable_concat_forgotten(with_rules),
      {"concat-always-both", "always letting the symbol come from the second factor",
       "The first symbol of a word of EF can belong to F only if E may match nothing at all.",
       with_rules({.second_factor = Rules::Second::Always})},
      star_not_repeated(with_rules),
      {"word-backwards",
       "deriving by the word's last symbol first",
       "A derivative takes a symbol off the front of each word. Which symbol is in front?",
       {{&by_word_part, by_reversed_word}}},
  };
}

}  // namespace trellis::grader::derivative_entry
