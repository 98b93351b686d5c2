#include <array>

#include "catalogue/search/pattern_nfa/entry.hpp"
#include "trellis/search/pattern_nfa.hpp"

namespace trellis::grader::pattern_nfa_entry {
namespace {

constexpr std::array<Recipe, 8> recipes{
    {{"exact", exact_nfa, "just the pattern",
      "Nothing is added: the chain accepts the pattern alone."},
     {"ends-with", ends_with_nfa, "the words that end with the pattern",
      "The start loops on every symbol, so the pattern may begin anywhere."},
     {"contains", contains_nfa, "the words that contain the pattern",
      "The start and the final state loop on every symbol, so anything may come before and after."},
     {"contains-subsequence", contains_subsequence_nfa,
      "the words that contain the pattern as a subsequence",
      "Every state loops on every symbol, so anything may come in between too."},
     {"subsequence-search", subsequence_search_nfa,
      "searching for the pattern as a subsequence: its start waits on every symbol, its final "
      "state on none, and the others on all but the one that they want",
      "The start waits on every symbol, and each inner state on all but the one that it wants."},
     {"altered-subsequence", nullptr,
      "the words that contain the pattern as a subsequence once at most k of its symbols are "
      "altered",
      "Every state loops on every symbol. There is a copy for each number of alterations, and any "
      "symbol leads diagonally into the next."},
     {"factors", factors_nfa, "the non-empty factors of the pattern",
      "There is a chain for each suffix, in which every state but the first is final. ε-edges lead "
      "from the beginning of each to that of the next."},
     {"subsequences", subsequences_nfa, "the non-empty subsequences of the pattern",
      "There is a chain for each suffix, in which every state but the first is final. An ε-edge "
      "into the next chain skips a symbol."}}};

}  // namespace

Field kind_field(int number) {
  Choice choice{{}, number % recipes.size()};
  for (const Recipe& recipe : recipes) choice.names.emplace_back(recipe.name);
  return {"kind", choice};
}

Kind kind_of(const Input& input) { return static_cast<Kind>(input.get<Choice>("kind").index); }

const Recipe& recipe_of(const Input& input) { return recipes[input.get<Choice>("kind").index]; }

}  // namespace trellis::grader::pattern_nfa_entry
