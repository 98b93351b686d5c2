#include "trellis/regex/derivative.hpp"

#include <fmt/core.h>
#include "catalogue/entries.hpp"
#include "catalogue/parts.hpp"
#include "catalogue/regex/regex_cases.hpp"
#include "catalogue/regex/regex_working.hpp"
#include "catalogue/working.hpp"
#include "paper/line_questions.hpp"

namespace trellis::grader {
namespace {

Scalar truth(bool nullable) { return {"nullable(regex)", nullable ? "true" : "false"}; }

Data solve(const Input& input) {
  const Regex result = derivative(input.regex(), input.word("word"));
  return Data::map({{"nullable", input.regex().nullable()},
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

std::vector<Symptom> symptoms(const Rules& rules) {
  const auto by_word = [=](bool simplify) -> Model {
    return [=](const Input& in) { return derive_by(rules, in.regex(), in.word("word"), simplify); };
  };
  return {
      {"nullable", [=](const Input& in) { return truth(rules.nullable(in.regex())); }},
      {"derivative", [=](const Input& in) { return rules.derive(in.regex(), in.word("word")[0]); }},
      {"derivative_by_word", by_word(false)},
      {"derivative_by_word", by_word(true)}};
}

std::vector<Part> parts() {
  return {
      {.function = "nullable",
       .title = "nullable",
       .uses = {"regex"},
       .read = read_truth,
       .expected = [](const Input& in) { return truth(in.regex().nullable()); },
       .judge = same_scalar},
      {.function = "derivative",
       .title = "the derivative by the first symbol",
       .call = [](const Input& in,
                  Request& request) { request.call(in.expression(), in.word("word")[0]); },
       .read = read_regex_answer,
       .expected =
           [](const Input& in) { return derivative(in.regex(), in.word("word").substr(0, 1)); },
       .judge = same_language,
       .applies = [](const Input& in) { return !in.word("word").empty(); },
       .if_endless = "Each rule should take derivatives of the operands only. Look at the star."},
      {.function = "derivative_by_word",
       .title = "the derivative by the word",
       .read = read_regex_answer,
       .expected = [](const Input& in) { return derivative(in.regex(), in.word("word")); },
       .judge = same_language},
  };
}

Paper paper() {
  return {
      saying(std::string("Say whether the regex is nullable: yes or no. Then take its derivative "
                         "by the word, one symbol at "
                         "a time. Any regex for the right language will do. ") +
             notation),
      {scalar_question("nullable", "nullable", 1), derivatives_question("derivative_by_word", 4)},
      [](const Input& input) {
        const Regex& regex = input.expression().regex;
        const bool is_dull =
            input.word("word").size() < 2 || derivative(regex, input.word("word")).size() < 3;
        return is_dull ? 0 : static_cast<int>(regex.size());
      },
      "nodes in the regex",
      {8, 11}};
}

Steps steps(const Input& input) {
  const Word& word = input.word("word");
  require_few_steps(word.size());
  Regex regex = input.expression().regex;
  Figure table{.caption = "the derivatives so far",
               .rows = {{{"the regex"}, {regex_phrase(regex)}}}};
  Steps steps{{"The regex",
               {Paragraph{fmt::format("It is {}nullable. D_a(E) is the derivative of E by a.",
                                      regex.nullable() ? "" : "not ")}},
               {table}}};
  for (std::size_t i = 0; i < word.size(); ++i) {
    const Listing rules = rules_listing(regex, word[i], "");
    regex = derivative(input.expression().regex, word.substr(0, i + 1));
    table.rows.push_back({{"by " + word_text(word.substr(0, i + 1))}, {regex_phrase(regex)}});
    steps.push_back({"By " + symbol_text(word[i]), {rules}, {table}});
  }
  steps.back().working.emplace_back(Paragraph{
      regex.nullable() ? "The result is nullable, so the regex matches the word."
                       : "The result is not nullable, so the regex does not match the word."});
  return steps;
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
                   return derivative(in.regex(), reversed(in.word("word")));
                 }}}},
          },
      .regex_keys = {"derivative"},
      .paper = paper(),
      .steps = steps};
}

}  // namespace trellis::grader
