#include <algorithm>

#include "catalogue/regex/regex_cases.hpp"
#include "catalogue/regex/regex_steps.hpp"
#include "catalogue/regex/unix_regex/entry.hpp"
#include "questions/automaton_questions.hpp"

namespace trellis::grader::unix_regex_entry {
namespace {

int abbreviations(const Input& input) {
  if (input.regex().size() > 30) return 0;  // too much to write out by hand
  return static_cast<int>(
      std::ranges::count_if(tokens_of(regex_source_of(input)), is_abbreviation));
}

}  // namespace

Worksheet worksheet() {
  const std::string task =
      "Rewrite this UNIX regex with union, concatenation and star alone. A dot and [^…] range over "
      "the alphabet. ";
  return {.instructions = saying(task + notation),
          .questions = {regex_question(rewriting_part, 1)},
          .size = abbreviations,
          .size_unit = "abbreviations in the regex",
          .usual_size = {4, 5}};
}

}  // namespace trellis::grader::unix_regex_entry
