#include <fmt/format.h>

#include "catalogue/regex/derivative/entry.hpp"
#include "catalogue/regex/regex_steps.hpp"
#include "trellis/regex/derivative.hpp"

namespace trellis::grader::derivative_entry {

Derivation derivation(const Input& input) {
  const Word& word = input.word("word");
  require_few_steps(word.size());
  Regex regex = input.regex();
  Figure table{.caption = "the derivatives so far",
               .rows = {{{"the regex"}, {regex_phrase(regex)}}}};
  Derivation steps{{"The regex",
                    {Paragraph{fmt::format("It is {}nullable. D_a(E) is the derivative of E by a.",
                                           regex.nullable() ? "" : "not ")}},
                    {table}}};
  for (std::size_t i = 0; i < word.size(); ++i) {
    const Listing rules = rules_listing(regex, word[i], "");
    regex = derivative(input.regex(), word.substr(0, i + 1));
    table.rows.push_back({{"by " + word_text(word.substr(0, i + 1))}, {regex_phrase(regex)}});
    steps.push_back({"By " + symbol_text(word[i]), {rules}, {table}});
  }
  steps.back().reasoning.emplace_back(Paragraph{
      regex.nullable() ? "The result is nullable, so the regex matches the word."
                       : "The result is not nullable, so the regex does not match the word."});
  return steps;
}

}  // namespace trellis::grader::derivative_entry
