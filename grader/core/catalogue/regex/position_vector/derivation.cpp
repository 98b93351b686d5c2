#include <fmt/format.h>

#include "catalogue/regex/position_vector/entry.hpp"
#include "catalogue/regex/regex_steps.hpp"
#include "trellis/regex/glushkov.hpp"

namespace trellis::grader::position_vector_entry {

Derivation derivation(const Input& input) {
  const Word& word = input.word("word");
  require_few_steps(word.size());
  const std::vector<Marks> vectors = vectors_of(input);
  const Word symbols = positions_of(input.regex()).symbols;
  const Figure table = part_figure(marks_part, input);
  const auto picture = [&](const Marks& marks) {
    return listing({numbered_regex({input.regex()}, marks.positions) + (marks.at_end ? " •" : "")});
  };
  Derivation steps{
      {"The first marks",
       {Paragraph{"A mark enters from the left, and slides on until it stands before a "
                  "symbol, or at the end."},
        picture(vectors[0])},
       {first_rows(table, 1)}}};
  for (std::size_t i = 0; i < word.size(); ++i) {
    StateSet passing = vectors[i].positions;
    std::erase_if(passing, [&](int position) { return symbols[position - 1] != word[i]; });
    steps.push_back(
        {"Reading " + word_text(word.substr(0, i + 1)),
         {Paragraph{
              passing.empty()
                  ? "No mark stands before this symbol."
                  : fmt::format("The marks at {} pass their symbol and slide on. Any others go.",
                                numbers_text(passing))},
          picture(vectors[i + 1])},
         {first_rows(table, i + 2)}});
  }
  steps.back().reasoning.emplace_back(
      Paragraph{vectors.back().at_end ? "The end is marked, so the word matches."
                                      : "The end is not marked, so the word does not match."});
  return steps;
}

}  // namespace trellis::grader::position_vector_entry
