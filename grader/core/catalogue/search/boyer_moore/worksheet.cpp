#include <algorithm>

#include "catalogue/search/boyer_moore/entry.hpp"
#include "catalogue/search/search_steps.hpp"
#include "questions/line_questions.hpp"
#include "questions/list_questions.hpp"
#include "questions/table_question.hpp"

namespace trellis::grader::boyer_moore_entry {
namespace {

std::optional<int> window_shift(const Input& input, const TableOf& table_of, int window) {
  const int matched = matched_at(input, window);
  const Items& shifts = std::get<List>(table_of(good_suffix_part)).items;
  const std::optional<int> good =
      matched < std::ssize(shifts) ? shifts[matched].number() : std::nullopt;
  if (!good || matched == length(input.word("pattern"))) return good;
  const Symbol failing = input.word("text")[window - 1 - matched];
  const std::optional<int> bad = number_at(table_of(bad_character_part), symbol_text(failing));
  return bad ? std::optional(std::max(*good, *bad - matched)) : std::nullopt;
}

// A shorter pattern leaves the good suffix little to do.
int windows(const Input& input) {
  return length(input.word("pattern")) < 4 ? 0 : windows_of(as_search(run_of(input)));
}

}  // namespace

Worksheet worksheet() {
  const std::string task =
      "For each symbol, write how many symbols of the pattern follow its last occurrence. Write "
      "the strong good-suffix shifts after 0, 1, … m matched symbols. Then search the text with "
      "Boyer-Moore. ";
  return {.instructions = saying(task + how_to_write_a_search),
          .questions = {table_question("bad character", bad_character_part, 1,
                                       {.key = "bad_character"}),
                        list_question("good_suffix", good_suffix_part, 2),
                        search_question(searching_part, 2, false, window_shift)},
          .size = windows,
          .size_unit = "windows",
          .usual_size = {4, 6}};
}

}  // namespace trellis::grader::boyer_moore_entry
