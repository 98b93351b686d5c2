#include "catalogue/automata/product_construction/entry.hpp"
#include "catalogue/answers.hpp"

namespace trellis::grader::product_construction_entry {

Input product_input(Operation operation, const Automaton& a, const Automaton& b) {
  return {{"operation",
           Choice{{"intersection", "union", "difference"}, static_cast<std::size_t>(operation)}},
          {"a", Deterministic{a}},
          {"b", Deterministic{b}}};
}

Operation operation_of(const Input& input) {
  return static_cast<Operation>(input.get<Choice>("operation").index);
}

Construction construction() {
  return {.id = "product-construction",
          .kind = Construction::Kind::OnPaper,
          .signature = product_input(),
          .solve = [](const Input& input) { return automaton_data(right_product(input)); },
          .generate = generate,
          .parts = {&product_part},
          .mistakes = mistakes(),
          .worksheet = worksheet(),
          .derivation = derivation};
}

}  // namespace trellis::grader::product_construction_entry
