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

// The search with the student's own borders, if each is shorter than its prefix.
std::optional<std::vector<Match>> ends_follow(const Asked& asked) {
  const auto* own = asked.own<List>(borders_part);
  const Word& pattern = asked.input.word("pattern");
  if (own == nullptr || own->items.size() != pattern.size()) return std::nullopt;
  std::vector<int> border;
  for (const Item& item : own->items) {
    border.push_back(item.number().value_or(-1));
    if (border.back() < 0 || border.back() >= std::ssize(border)) return std::nullopt;
  }
  std::vector<Match> matches;
  int matched = 0;
  int position = 0;
  for (const Symbol symbol : asked.input.word("text")) {
    ++position;
    while (matched == length(pattern) || (matched > 0 && pattern[matched] != symbol))
      matched = border[matched - 1];
    if (pattern[matched] == symbol) ++matched;
    if (matched == length(pattern)) matches.push_back({position, U""});
  }
  return matches;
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
                        matches_question(ends_part, 1, false, ends_follow)},
          .size = symbols_with_borders,
          .size_unit = "symbols in the pattern",
          .usual_size = {7, 9}};
}

}  // namespace trellis::grader::kmp_entry
