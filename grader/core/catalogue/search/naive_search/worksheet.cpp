#include "catalogue/search/naive_search/entry.hpp"
#include "catalogue/search/search_steps.hpp"
#include "questions/line_questions.hpp"
#include "questions/list_questions.hpp"

namespace trellis::grader::naive_search_entry {
namespace {

int windows_to_try(const Input& input) {
  return run_of(input).ends.size() < 2 ? 0 : windows_in(input);
}

// Of fewer ends, all but one may be hit by chance.
bool has_several_ends(const Input& input) { return run_of(input).ends.size() >= 3; }

}  // namespace

Worksheet worksheet() {
  const std::string task =
      "Search the text for the pattern: try every window, from left to right up to its first "
      "difference. ";
  return {.instructions = saying(task + how_to_write_ends +
                                 " Then count the comparisons, those that fail too."),
          .questions = {matches_question(ends_part, 1, false),
                        scalar_question("comparisons", comparisons_part, 1)},
          .size = windows_to_try,
          .size_unit = "windows",
          .usual_size = {8, 11},
          .leaves_little_to_luck = has_several_ends};
}

}  // namespace trellis::grader::naive_search_entry
