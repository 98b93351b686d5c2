#include <fmt/format.h>
#include "catalogue/automata/product_construction/entry.hpp"
#include "formats/limits.hpp"
#include "judges/automata.hpp"

namespace trellis::grader::product_construction_entry {

const Part product_part{
    .function = "product", .title = "the product", .expected = right_product, .judge = same_words};

FinalRule rule_of(Operation operation) {
  return [operation](bool in_a, bool in_b) {
    return operation == Operation::Union ? in_a || in_b
                                         : in_a && in_b == (operation == Operation::Intersection);
  };
}

ProductDfa pairs_of(const Input& input, const FinalRule& rule) {
  return within_states([&](int most) {
    return product(input.get<Deterministic>("a").dfa(), input.get<Deterministic>("b").dfa(), rule,
                   most);
  });
}

Automaton named_product(const Input& input, const FinalRule& rule) {
  const auto name = [&](const char* key, State state) {
    return state == nowhere ? "∅" : input.automaton(key).names[state];
  };
  const ProductDfa pairs = pairs_of(input, rule);
  Automaton automaton{as_nfa(pairs.dfa), {}};
  for (const auto& [p, q] : pairs.labels)
    automaton.names.push_back(fmt::format("({},{})", name("a", p), name("b", q)));
  return automaton;
}

Automaton right_product(const Input& input) {
  return named_product(input, rule_of(operation_of(input)));
}

}  // namespace trellis::grader::product_construction_entry
