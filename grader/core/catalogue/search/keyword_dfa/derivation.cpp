#include <fmt/format.h>

#include "catalogue/automata/automaton_steps.hpp"
#include "catalogue/derivation.hpp"
#include "catalogue/search/keyword_dfa/entry.hpp"

namespace trellis::grader::keyword_dfa_entry {

Derivation derivation(const Input& input) {
  const SubsetDfa result = dfa_of(input);
  require_few_steps(size_of(input.patterns()));
  const std::vector<Word> words = words_of(input, result);
  Strings names;
  for (const StateSet& subset : result.labels) names.push_back(numbers_text(subset));
  Derivation steps{
      {"The NFA",
       {Paragraph{"State 0 loops on every symbol, and each keyword has a chain of its own. "
                  "The DFA has a state for each prefix of a keyword."}},
       {part_figure(nfa_part, input)}}};
  for (State row = 0; row < result.dfa.size(); ++row) {
    Strings lines{"its suffixes lead the NFA to " + names[row]};
    for (const Symbol symbol : input.alphabet()) {
      lines.push_back(fmt::format("on {}: the longest suffix of {} that is a prefix is {}",
                                  symbol_text(symbol), word_text(words[row] + symbol),
                                  word_text(words[result.dfa.next(row, symbol)])));
    }
    steps.push_back({"The prefix " + word_text(words[row]),
                     {listing(lines)},
                     {growing_dfa(result.dfa, names, row + 1)}});
  }
  if (input.has("text")) steps.push_back(search_step(nfa_of(input), input.word("text")));
  return steps;
}

}  // namespace trellis::grader::keyword_dfa_entry
