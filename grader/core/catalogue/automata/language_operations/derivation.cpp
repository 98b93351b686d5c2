#include <fmt/format.h>

#include "catalogue/automata/language_operations/entry.hpp"
#include "catalogue/derivation.hpp"

namespace trellis::grader::language_operations_entry {
namespace {

struct Recipe {
  const Part* part;
  State first_copied;  // 1 if a new start state comes before the copies
  const char* edges;
};

Recipe recipe_for(Operation operation) {
  switch (operation) {
    case Operation::Union:
      return {&union_part, 1,
              "The new start state 0 has an ε-edge to the start of each copy. The final states of "
              "both stay final."};
    case Operation::Concatenation:
      return {&concatenation_part, 0,
              "Each final state of a gets an ε-edge to the start of b, and is final no more."};
    case Operation::Star:
      return {&star_part, 1,
              "The new start state 0 is the only final one. An ε-edge leads from it to the old "
              "start, and one from each old final state back to it. To make the old start final "
              "would be wrong, since an edge may return there in the middle of a word."};
    default:
      return {&reversal_part, 0,
              "Every edge is turned round, and the old start is the only final state. A new start "
              "has an ε-edge to each old final state."};
  }
}

}  // namespace

Derivation derivation(const Input& input) {
  const Recipe recipe = recipe_for(operation_of(input));
  State next = recipe.first_copied;
  Strings lines;
  for (const char* key : {"a", "b"}) {
    if (!input.has(key)) continue;
    for (const std::string& name : input.automaton(key).names)
      lines.push_back(fmt::format("state {} of {} becomes {}", name, key, next++));
  }
  require_few_steps(lines.size());
  return {{"The states", {listing(lines)}, {}},
          {"The edges", {Paragraph{recipe.edges}}, {part_figure(*recipe.part, input)}}};
}

}  // namespace trellis::grader::language_operations_entry
