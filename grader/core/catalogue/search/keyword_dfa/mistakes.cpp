#include <algorithm>

#include "catalogue/search/keyword_dfa/entry.hpp"
#include "catalogue/search/search_mistakes.hpp"
#include "trellis/search/keyword_dfa.hpp"

namespace trellis::grader::keyword_dfa_entry {
namespace {

// `change` makes the mistake in one row of the right DFA.
std::vector<Symptom> each_row(void (*change)(const Input&, const std::vector<Word>& words, State,
                                             SubsetDfa&)) {
  return {{&dfa_part, [=](const Input& input) {
             SubsetDfa dfa = dfa_of(input);
             const std::vector<Word> words = words_of(input, dfa);
             for (State row = 0; row < dfa.dfa.size(); ++row) change(input, words, row, dfa);
             return dfa;
           }}};
}

// An edge that does not lead to a longer prefix goes where the start's does.
void restart(const Input& input, const std::vector<Word>& words, State row, SubsetDfa& result) {
  for (const Symbol symbol : input.alphabet()) {
    if (words[result.dfa.next(row, symbol)].size() <= words[row].size())
      result.dfa.set_next(row, symbol, result.dfa.next(0, symbol));
  }
}

void drop_suffixes(const Input& input, const std::vector<Word>& words, State row,
                   SubsetDfa& result) {
  const std::vector<Word> prefixes = keyword_prefixes(input.patterns().words);
  std::erase_if(result.labels[row],
                [&](State state) { return state != 0 && prefixes[state] != words[row]; });
}

void final_if_keyword(const Input& input, const std::vector<Word>& words, State row,
                      SubsetDfa& result) {
  result.dfa.set_final(row, std::ranges::count(input.patterns().words, words[row]) > 0);
}

}  // namespace

std::vector<Mistake> mistakes() {
  return {
      start_loop_omits_first(nfa_part,
                             "leaving the keywords' first symbols out of the start's loop"),
      {"falls-back-to-start", "starting afresh where a keyword does not go on",
       "More than the last symbol of what was read may be the beginning of a keyword.",
       each_row(restart)},
      {"suffix-states-left-out", "leaving the states of shorter suffixes out of a subset",
       "The NFA also follows the keywords that began later.", each_row(drop_suffixes)},
      {"inner-keyword-not-final", "making a state final only if its own prefix is a keyword",
       "A keyword may end inside a longer one.", each_row(final_if_keyword)},
  };
}

}  // namespace trellis::grader::keyword_dfa_entry
