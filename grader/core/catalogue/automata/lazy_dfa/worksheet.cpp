#include "catalogue/automata/lazy_dfa/entry.hpp"
#include "questions/list_questions.hpp"
#include "questions/table_question.hpp"

namespace trellis::grader::lazy_dfa_entry {
namespace {

// The text has to be short, and to have matches, but not nearly everywhere.
int subsets_to_build(const Input& input) {
  const LazyRun run = run_of(input);
  const std::size_t symbols = input.word("text").size();
  const bool is_dull = run.ends.empty() || 3 * run.ends.size() > 2 * symbols || symbols > 9;
  return is_dull ? 0 : static_cast<int>(run.built.size());
}

}  // namespace

Worksheet worksheet() {
  return {.instructions = saying(
              "Run this NFA on the text, with a cache for so many subsets. When it is full, it "
              "is emptied before the next one enters. Write the subsets in the order in which "
              "they enter it, as {0,1} or ∅, and each position after which a final state is "
              "active, or - for none."),
          .questions = {table_question("subsets", subsets_part, 3,
                                       {.key = "subsets", .cells = TableForm::Cells::Sets}),
                        matches_question(ends_part, 1, false)},
          .size = subsets_to_build,
          .size_unit = "subsets built",
          .usual_size = {5, 7}};
}

}  // namespace trellis::grader::lazy_dfa_entry
