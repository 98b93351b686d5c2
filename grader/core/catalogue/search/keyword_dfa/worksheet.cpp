#include "catalogue/derivation.hpp"
#include "catalogue/search/keyword_dfa/entry.hpp"
#include "questions/dfa_questions.hpp"

namespace trellis::grader::keyword_dfa_entry {
namespace {

int rows_to_fill(const Input& input) {
  const bool is_unfit = input.patterns().words.size() < 2 || input.alphabet().size() > 3;
  return is_unfit ? 0 : dfa_of(input).dfa.size();
}

SideBySide keywords_and_nfa(const Input& input) {
  SideBySide given = input.figures({"patterns"});
  given.push_back(figure_named("their search NFA", numbered(nfa_of(input))));
  return given;
}

}  // namespace

Worksheet worksheet() {
  const std::string task =
      "Build the DFA that searches for these keywords. Name each state by its set of the NFA's "
      "states, such as {0,1}. ";
  return {.instructions = saying(task + how_to_write_a_dfa),
          .questions = {on_input(with_nfa, subsets_question(dfa_part))},
          .size = rows_to_fill,
          .size_unit = "rows",
          .usual_size = {6, 8},
          .given = keywords_and_nfa};
}

}  // namespace trellis::grader::keyword_dfa_entry
