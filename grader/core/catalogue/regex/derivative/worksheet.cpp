#include <algorithm>
#include "catalogue/regex/derivative/entry.hpp"
#include "catalogue/regex/regex_steps.hpp"
#include "guesses/guesses.hpp"
#include "questions/line_questions.hpp"
#include "trellis/regex/derivative.hpp"

namespace trellis::grader::derivative_entry {
namespace {

int nodes(const Input& input) {
  const Word& word = input.word("word");
  const bool is_dull = word.size() < 2 || derivative(input.regex(), word).size() < 3;
  return is_dull ? 0 : static_cast<int>(input.regex().size());
}

// Each line has to have a language of its own, and none that a guess has.
bool has_telling_derivatives(const Input& input) {
  std::vector<Regex> lines{input.regex()};
  for (const Symbol symbol : input.word("word")) {
    const Regex next = derivative(lines.back(), {&symbol, 1});
    const auto is_the_same = [&](const Regex& earlier) {
      return !same_language(input, earlier, next);
    };
    if (has_a_guessed_language(input, next) || std::ranges::any_of(lines, is_the_same))
      return false;
    lines.push_back(next);
  }
  return true;
}

}  // namespace

Worksheet worksheet() {
  const std::string task =
      "Say whether the regex is nullable: yes or no. Then take its derivative by the word, one "
      "symbol at a time. Any regex for the right language will do. ";
  return {.instructions = saying(task + notation),
          .questions = {scalar_question("nullable", nullable_part, 1),
                        derivatives_question(by_word_part, 4)},
          .size = nodes,
          .size_unit = "nodes in the regex",
          .usual_size = {8, 11},
          .leaves_little_to_luck = has_telling_derivatives};
}

}  // namespace trellis::grader::derivative_entry
