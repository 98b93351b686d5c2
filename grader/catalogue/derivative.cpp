#include "trellis/regex/derivative.hpp"

#include "catalogue/by_hand.hpp"
#include "catalogue/entries.hpp"
#include "catalogue/regex_cases.hpp"

namespace trellis::grader {
namespace {

const Regex& regex_of(const Input& input) { return input.expression().regex; }

Scalar truth(bool nullable) { return {"nullable(regex)", nullable ? "true" : "false"}; }

Data solve(const Input& input) {
  const Regex result = derivative(regex_of(input), input.word("word"));
  return Data::map({{"nullable", regex_of(input).nullable()},
                    {"derivative", regex_data(result)},
                    {"accepted", result.nullable()}});
}

Regex derive_by(const Rules& rules, Regex regex, WordView word, bool simplify = false) {
  NormalForms forms;
  for (const Symbol symbol : word) {
    regex = rules.derive(regex, symbol);
    if (simplify) regex = forms.of(regex);
  }
  return regex;
}

// Mostly a word that can begin a match, since the derivative by any other is just ∅.
Word word_for(Random& random, const Expression& expression, int symbols) {
  Word word;
  while (length(word) < symbols) {
    word += random.symbol(expression.alphabet);
    for (int retries = 4; retries > 0; --retries) {
      if (derivative(expression.regex, word).kind() != Regex::Kind::EmptySet) break;
      word.back() = random.symbol(expression.alphabet);
    }
  }
  return word;
}

Input generate(Random& random, Group group, int number) {
  const Expression expression = regex_case(random, group, number);
  Word word = word_for(random, expression, random.between(group == Group::Edge ? 0 : 1, 4));
  // An answer need not be simplified, so even the longest one has to be of a modest size.
  Regex longest = expression.regex;
  for (std::size_t i = 0; i < word.size(); ++i) {
    longest = Rules{.second_factor = Rules::Second::Always}.derive(longest, word[i]);
    if (i > 0 && longest.size() > 4000) word.resize(i);
  }
  return {{"regex", expression}, {"word", word}};
}

Answer read_regex_answer(const Input& /*input*/, Reply& reply) {
  return from_kit(reply.next<kit::Regex>(), reply.spelling);
}

std::vector<Symptom> symptoms(const Rules& rules) {
  const auto by_word = [=](bool simplify) -> Model {
    return
        [=](const Input& in) { return derive_by(rules, regex_of(in), in.word("word"), simplify); };
  };
  return {{"nullable", [=](const Input& in) { return truth(rules.nullable(regex_of(in))); }},
          {"derivative",
           [=](const Input& in) { return rules.derive(regex_of(in), in.word("word")[0]); }},
          {"derivative_by_word", by_word(false)},
          {"derivative_by_word", by_word(true)}};
}

std::vector<Part> parts() {
  return {
      {.function = "nullable",
       .title = "nullable",
       .uses = {"regex"},
       .call = [](const Input& in, Request& request) { request.call(in.expression()); },
       .read = [](const Input&, Reply& reply) -> Answer { return truth(reply.next<bool>()); },
       .expected = [](const Input& in) { return truth(regex_of(in).nullable()); },
       .judge = same_scalar},
      {.function = "derivative",
       .title = "the derivative by the first symbol",
       .call = [](const Input& in,
                  Request& request) { request.call(in.expression(), in.word("word")[0]); },
       .read = read_regex_answer,
       .expected =
           [](const Input& in) { return derivative(regex_of(in), in.word("word").substr(0, 1)); },
       .judge = same_language,
       .applies = [](const Input& in) { return !in.word("word").empty(); },
       .if_endless = "Each rule should take derivatives of the operands only. Look at the star."},
      {.function = "derivative_by_word",
       .title = "the derivative by the word",
       .call = [](const Input& in,
                  Request& request) { request.call(in.expression(), in.word("word")); },
       .read = read_regex_answer,
       .expected = [](const Input& in) { return derivative(regex_of(in), in.word("word")); },
       .judge = same_language},
  };
}

}  // namespace

Construction derivative_entry() {
  return {
      .id = "derivative",
      .signature = {{"regex", Expression{}}, {"word", Word{}}},
      .solve = solve,
      .generate = generate,
      .parts = parts(),
      .mistakes =
          {
              {"star-not-nullable", "taking E* for nullable only if E is",
               "How many rounds of E does E* ask for, at the least?",
               symptoms({.star_is_nullable = false})},
              {"concat-nullable-either", "taking EF for nullable if just one of the two is",
               "A word of EF is a word of E and then a word of F. When is that empty?",
               symptoms({.concat_needs_both = false})},
              nullable_concat_forgotten(symptoms),
              {"concat-always-both", "always letting the symbol come from the second factor",
               "The first symbol of a word of EF can belong to F only if E may match nothing at "
               "all.",
               symptoms({.second_factor = Rules::Second::Always})},
              star_not_repeated(symptoms),
              {"word-backwards",
               "deriving by the word's last symbol first",
               "A derivative takes a symbol off the front of each word. Which symbol is in front?",
               {{"derivative_by_word",
                 [](const Input& in) {
                   return derivative(regex_of(in), reversed(in.word("word")));
                 }}}},
          },
      .regex_keys = {"derivative"},
      .paper = derivative_paper(),
      .steps = derivative_steps};
}

}  // namespace trellis::grader
