#include "catalogue/automata/product_construction/entry.hpp"

namespace trellis::grader::product_construction_entry {
namespace {

// On the other operations it is not made.
Symptom on_operation(Operation operation, const FinalRule& rule) {
  return {&product_part, [=](const Input& input) {
            return operation_of(input) == operation ? named_product(input, rule)
                                                    : right_product(input);
          }};
}

}  // namespace

std::vector<Mistake> mistakes() {
  return {
      {"either-final",
       "making a pair final if either member is",
       "A word is in the intersection only if both automata accept it.",
       {on_operation(Operation::Intersection, rule_of(Operation::Union))}},
      {"both-final",
       "making a pair final only if both members are",
       "For the union it is enough that one of the two accepts.",
       {on_operation(Operation::Union, rule_of(Operation::Intersection))}},
      {"just-one-final",
       "making a pair final if just one member is",
       "A word that both accept is in the union, and one that b alone accepts is not in the "
       "difference.",
       {on_operation(Operation::Union, std::not_equal_to()),
        on_operation(Operation::Difference, std::not_equal_to())}},
      {"difference-reversed",
       "taking the words of a away from those of b",
       "The difference has the words that a accepts and b rejects.",
       {on_operation(Operation::Difference, [](bool in_a, bool in_b) { return in_b && !in_a; })}}};
}

}  // namespace trellis::grader::product_construction_entry
