#include <fmt/format.h>

#include "catalogue/approximate/search_problem/entry.hpp"
#include "catalogue/search/search_steps.hpp"
#include "questions/list_questions.hpp"

namespace trellis::grader::search_problem_entry {
namespace {

// With a space before it.
const char* what_to_report(Report report) {
  if (report == Report::All) return "";
  return report == Report::NonOverlapping
             ? " After each end, start afresh with the rest of the text."
             : " Give only the first.";
}

std::string instructions(const Input& input) {
  const Meanings meaning = meanings_of(problem_of(input));
  const Strings sentences{meaning.number,   meaning.importance, meaning.integrity,
                          meaning.matching, meaning.nature,     meaning.instances};
  return fmt::format("Solve this search problem. {} {}{}", join(sentences, " "), how_to_write_ends,
                     what_to_report(report_of(input)));
}

int symbols_in_the_text(const Input& input) {
  const std::size_t ends = ends_of(input).size();
  return ends < 2 || 2 * ends > input.word("text").size() ? 0 : length(input.word("text"));
}

SideBySide problem_and_text(const Input& input) { return input.figures({"problem", "text"}); }

// Of fewer ends, all but one may be hit by chance.
bool has_several_ends(const Input& input) { return ends_of(input).size() >= 4; }

}  // namespace

Worksheet worksheet() {
  return {.instructions = instructions,
          .questions = {matches_question(searching_part, 1, false)},
          .size = symbols_in_the_text,
          .size_unit = "symbols in the text",
          .usual_size = {9, 12},
          .given = problem_and_text,
          .has_kinds = true,
          .leaves_little_to_luck = has_several_ends};
}

}  // namespace trellis::grader::search_problem_entry
