#include "catalogue/automata/language_operations/entry.hpp"

#include "catalogue/answers.hpp"

namespace trellis::grader::language_operations_entry {
namespace {

void settle(Input& input) {
  const bool needs_two = takes_two(operation_of(input));
  if (needs_two == input.has("b")) return;
  throw Objection{"operation", needs_two ? "this operation takes two automata; give 'b' too"
                                         : "this operation takes one automaton; leave 'b' out"};
}

Input signature() {
  const Input input{{"operation", Choice{operation_names()}},
                    {"a", Automaton{}},
                    {"b", Automaton{}, Presence::Optional}};
  return input.settled_by(settle);
}

Data solve(const Input& input) { return automaton_data(result_of(input)); }

}  // namespace

const Strings& operation_names() {
  static const Strings names{"union", "concatenation", "star", "reversal"};
  return names;
}

Operation operation_of(const Input& input) {
  return static_cast<Operation>(input.get<Choice>("operation").index);
}

bool takes_two(Operation operation) {
  return operation == Operation::Union || operation == Operation::Concatenation;
}

Construction construction() {
  return {.id = "language-operations",
          .signature = signature(),
          .solve = solve,
          .generate = generate,
          .parts = all_parts(),
          .mistakes = mistakes(),
          .worksheet = worksheet(),
          .derivation = derivation};
}

}  // namespace trellis::grader::language_operations_entry
