#include "catalogue/answers.hpp"
#include "catalogue/automata/language_operations/entry.hpp"
#include "judges/automata.hpp"
#include "trellis/automata/language_operations.hpp"

namespace trellis::grader::language_operations_entry {
namespace {

template <Operation operation>
bool asks_for(const Input& input) {
  return operation_of(input) == operation;
}

Part operation_part(const char* function, const char* title, bool (*applies)(const Input&)) {
  return {.function = function,
          .title = title,
          .uses = {"a", "b"},
          .read = read_nfa,
          .expected = result_of,
          .judge = same_words,
          .applies = applies};
}

}  // namespace

const Part union_part = operation_part("nfa_union", "the union", asks_for<Operation::Union>);
const Part concatenation_part =
    operation_part("nfa_concatenation", "the concatenation", asks_for<Operation::Concatenation>);
const Part star_part = operation_part("nfa_star", "the star", asks_for<Operation::Star>);
const Part reversal_part =
    operation_part("nfa_reversal", "the reversal", asks_for<Operation::Reversal>);

std::vector<const Part*> all_parts() {
  return {&union_part, &concatenation_part, &star_part, &reversal_part};
}

Automaton result_of(const Input& input) {
  const Nfa& a = input.automaton("a").nfa;
  switch (operation_of(input)) {
    case Operation::Union:
      return numbered(union_of(a, input.automaton("b").nfa));
    case Operation::Concatenation:
      return numbered(concatenation(a, input.automaton("b").nfa));
    case Operation::Star:
      return numbered(star(a));
    default:
      return numbered(reversal(a));
  }
}

}  // namespace trellis::grader::language_operations_entry
