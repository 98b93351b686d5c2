#include <algorithm>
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

// Of fewer ends, all but one may be hit by chance.
bool has_several_ends(const Input& input) {
  const std::size_t ends = ends_of(input).size();
  return ends >= 4 && 5 * ends <= 2 * input.word("text").size();
}

Input with_a_longer_text(const Input& input, Random& random) {
  const Word& text = input.word("text");
  return input.with({"text", text + random.word(alphabet_of(text), 18 - std::min(length(text), 18),
                                                20 - std::min(length(text), 18))});
}

}  // namespace

Worksheet worksheet() {
  const std::string task = "Search the text for the non-empty words of this regex. ";
  return {.instructions = saying(task + how_to_write_ends),
          .questions = {matches_question(ends_part, 1, false)},
          .size = nodes_to_match,
          .size_unit = "nodes in the regex",
          .usual_size = {7, 11},
          .leaves_little_to_luck = has_several_ends,
          .lengthened = with_a_longer_text};
}

}  // namespace trellis::grader::regex_search_entry
