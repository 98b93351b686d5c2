#include <algorithm>

#include "catalogue/search/kmp/entry.hpp"
#include "catalogue/search/search_steps.hpp"
#include "questions/list_questions.hpp"
#include "trellis/search/kmp.hpp"

namespace trellis::grader::kmp_entry {
namespace {

// Only a border that grows on from the student's own before it: a 0 is too easily guessed.
Item border_follows(const Input& input, const Items& own, int index) {
  const Word& pattern = input.word("pattern");
  const int before = index > 0 ? own[index - 1].number().value_or(-1) : -1;
  const bool grows = before >= 0 && before < index && pattern[before] == pattern[index];
  return grows ? Item(before + 1) : Item();
}

int symbols_with_borders(const Input& input) {
  const bool is_dull =
      ends_of(input).empty() || std::ranges::max(borders(input.word("pattern"))) < 2;
  return is_dull ? 0 : length(input.word("pattern"));
}

}  // namespace

Worksheet worksheet() {
  const std::string task =
      "Write the length of the longest proper border of each prefix of the pattern, from its first "
      "symbol to all of it. Then search the text. ";
  return {.instructions = saying(task + how_to_write_ends),
          .questions = {list_question("border", borders_part, 3, ListOf::Numbers, border_follows),
                        matches_question(ends_part, 1, false)},
          .size = symbols_with_borders,
          .size_unit = "symbols in the pattern",
          .usual_size = {7, 9}};
}

}  // namespace trellis::grader::kmp_entry
