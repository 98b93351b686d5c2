#include "catalogue/answers.hpp"
#include "catalogue/search/pattern_nfa/entry.hpp"
#include "judges/automata.hpp"
#include "trellis/limit.hpp"
#include "trellis/search/pattern_nfa.hpp"

namespace trellis::grader::pattern_nfa_entry {
namespace {

bool has_chain_for_each_suffix(const Input& input) {
  return kind_of(input) == Kind::Factors || kind_of(input) == Kind::Subsequences;
}

bool alters_more_than_all(const Input& input) {
  return input.has("k") && input.number("k") > length(input.word("pattern"));
}

template <Kind kind>
Part nfa_part(const std::string& function) {
  return {.function = function,
          .title = "the NFA",
          .uses = {"pattern", "k", "alphabet"},
          .read = read_nfa,
          .expected = automaton_for,
          .judge = same_words_and<too_many_states>,
          .applies = [](const Input& input) { return kind_of(input) == kind; },
          .is_too_large = alters_more_than_all};
}

}  // namespace

const Part exact_part = nfa_part<Kind::Exact>("exact_nfa");
const Part ends_with_part = nfa_part<Kind::EndsWith>("ends_with_nfa");
const Part contains_part = nfa_part<Kind::Contains>("contains_nfa");
const Part contains_subsequence_part =
    nfa_part<Kind::ContainsSubsequence>("contains_subsequence_nfa");
const Part subsequence_search_part = nfa_part<Kind::SubsequenceSearch>("subsequence_search_nfa");
const Part altered_subsequence_part = nfa_part<Kind::AlteredSubsequence>("altered_subsequence_nfa");
const Part factors_part = nfa_part<Kind::Factors>("factors_nfa");
const Part subsequences_part = nfa_part<Kind::Subsequences>("subsequences_nfa");

std::vector<const Part*> all_parts() {
  return {&exact_part,
          &ends_with_part,
          &contains_part,
          &contains_subsequence_part,
          &subsequence_search_part,
          &altered_subsequence_part,
          &factors_part,
          &subsequences_part};
}

Automaton automaton_for(const Input& input) {
  const Word& pattern = input.word("pattern");
  const bool is_altered = kind_of(input) == Kind::AlteredSubsequence;
  // With several chains, the states can be quadratic in the pattern's length.
  if ((is_altered || has_chain_for_each_suffix(input)) && pattern.size() > 500)
    throw LimitExceeded("the pattern has more than 500 symbols");
  if (is_altered)
    return numbered(altered_subsequence_nfa(pattern, input.number("k"), input.alphabet()));
  return numbered(recipe_of(input).build(pattern, input.alphabet()));
}

int most_states(const Input& input) {
  const int m = length(input.word("pattern"));
  if (has_chain_for_each_suffix(input)) return (m + 1) * (m + 2) / 2;
  return (m + 1) * (kind_of(input) == Kind::AlteredSubsequence ? input.number("k") + 1 : 1);
}

std::string too_many_states(const Input& input, const Automaton& /*right*/,
                            const Automaton& given) {
  return excess_states(given, most_states(input));
}

}  // namespace trellis::grader::pattern_nfa_entry
