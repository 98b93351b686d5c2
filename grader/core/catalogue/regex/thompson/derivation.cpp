#include "catalogue/regex/regex_steps.hpp"
#include "catalogue/regex/thompson/entry.hpp"
#include "trellis/regex/thompson.hpp"

namespace trellis::grader::thompson_entry {
namespace {

std::string rule_for(Regex::Kind kind) {
  switch (kind) {
    case Regex::Kind::EmptySet:
      return "For ∅, no edge leads from the entry to the exit.";
    case Regex::Kind::Epsilon:
      return "For ε, an ε-edge leads from the entry to the exit.";
    case Regex::Kind::Literal:
      return "For a symbol, an edge that reads it leads from the entry to the exit.";
    case Regex::Kind::Union:
      return "A new entry chooses between the two operands, and both lead to a new exit.";
    case Regex::Kind::Concat:
      return "The exit of the first operand is the entry of the second.";
    case Regex::Kind::Star:
      break;
  }
  return "A new entry leads into the operand or past it. From its end, one ε-edge goes round "
         "again, and one to a new exit.";
}

}  // namespace

Derivation derivation(const Input& input) {
  Derivation steps;
  std::set<std::string> done;
  for (const Subtree& subtree : subtrees_of(input.regex())) {
    const std::string text = regex_phrase(subtree.regex);
    if (!done.insert(text).second) continue;
    steps.push_back({"The automaton of " + text,
                     {Paragraph{rule_for(subtree.regex.kind())}},
                     {figure_named("", numbered(thompson(subtree.regex, input.alphabet())))}});
  }
  return steps;
}

}  // namespace trellis::grader::thompson_entry
