#include <algorithm>

#include "catalogue/answers.hpp"
#include "catalogue/search/keyword_dfa/entry.hpp"
#include "judges/automata.hpp"
#include "trellis/limit.hpp"
#include "trellis/search/keyword_dfa.hpp"

namespace trellis::grader::keyword_dfa_entry {
namespace {

Answer right_nfa(const Input& input) { return numbered(nfa_of(input)); }

Answer read_dfa(const Input& input, Reply& reply) {
  return read_subset_dfa(with_nfa(input), reply);
}

}  // namespace

const Part nfa_part{.function = "keyword_nfa",
                    .title = "the search NFA",
                    .uses = {"patterns", "alphabet"},
                    .read = read_nfa,
                    .expected = right_nfa,
                    .judge = same_cells};

const Part dfa_part{.function = "keyword_dfa",
                    .title = "its DFA",
                    .uses = {"patterns", "alphabet"},
                    .read = read_dfa,
                    .expected = dfa_of,
                    .judge = same_subsets};

Nfa nfa_of(const Input& input) { return keyword_nfa(input.patterns().words, input.alphabet()); }

SubsetDfa dfa_of(const Input& input) {
  if (size_of(input.patterns()) > 5000)
    throw LimitExceeded("the keywords have more than 5,000 symbols");
  return keyword_dfa(input.patterns().words, input.alphabet());
}

Input with_nfa(const Input& input) { return input.with({"automaton", numbered(nfa_of(input))}); }

std::vector<Word> words_of(const Input& input, const SubsetDfa& dfa) {
  const std::vector<Word> prefixes = keyword_prefixes(input.patterns().words);
  std::vector<Word> words;
  for (const StateSet& subset : dfa.labels) {
    words.push_back(prefixes[std::ranges::max(
        subset, {}, [&](State state) { return prefixes[state].size(); })]);
  }
  return words;
}

}  // namespace trellis::grader::keyword_dfa_entry
