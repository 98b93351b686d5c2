#include "catalogue/automata/equivalence/entry.hpp"
#include "questions/line_questions.hpp"

namespace trellis::grader::equivalence_entry {
namespace {

int witness_length(const Input& input) { return length(witness_of(input).word.value_or(U"")); }

}  // namespace

Worksheet worksheet() {
  return {.instructions =
              saying("Run these two DFAs side by side. Write a shortest word that just one of them "
                     "accepts, with ε for the empty word; or write none, if they are equivalent."),
          .questions = {witness_question(languages_part, any_witness)},
          .size = witness_length,
          .size_unit = "symbols in the witness",
          .usual_size = {3, 4}};
}

}  // namespace trellis::grader::equivalence_entry
