#include "catalogue/search/regex_search/entry.hpp"
#include "catalogue/search/search_steps.hpp"
#include "questions/list_questions.hpp"

namespace trellis::grader::regex_search_entry {
namespace {

// Some positions have to be ends, and most not.
int nodes_to_match(const Input& input) {
  const std::size_t ends = ends_of(input).size();
  const bool is_dull = input.word("text").size() < 10 || ends < 3 ||
                       2 * ends > input.word("text").size() || input.regex().nullable();
  return is_dull ? 0 : static_cast<int>(input.regex().size());
}

}  // namespace

Worksheet worksheet() {
  const std::string task = "Search the text for the non-empty words of this regex. ";
  return {.instructions = saying(task + how_to_write_ends),
          .questions = {matches_question(ends_part, 1, false)},
          .size = nodes_to_match,
          .size_unit = "nodes in the regex",
          .usual_size = {7, 11}};
}

}  // namespace trellis::grader::regex_search_entry
