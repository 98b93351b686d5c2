#include <fmt/format.h>

#include "catalogue/automata/automaton_steps.hpp"
#include "catalogue/derivation.hpp"
#include "catalogue/regex/regex_steps.hpp"
#include "catalogue/search/regex_subsequence/entry.hpp"
#include "trellis/search/regex_subsequence.hpp"

namespace trellis::grader::regex_subsequence_entry {
namespace {

std::string reason_to_wait(const Nfa& plain, State state) {
  if (state == plain.start) return "is the start";
  const std::size_t ways = plain.next[state].size();
  return ways == 0 ? "has no way out" : "is left by " + counted(ways, "symbol");
}

}  // namespace

Derivation derivation(const Input& input) {
  require_few_steps(input.regex().size());
  const Nfa plain = plain_of(input);
  Strings lines;
  for (State state = 0; state < plain.size(); ++state) {
    const Word symbols = waiting_symbols(plain, state);
    lines.push_back(fmt::format("{} {}, and waits on {}", state, reason_to_wait(plain, state),
                                symbols.empty() ? "nothing" : alphabet_text(symbols)));
  }
  Derivation steps{{"The position automaton",
                    {Paragraph{"Its states are the start and the positions of " +
                               numbered_regex({input.regex()})}},
                    {figure_named("", numbered(plain))}},
                   {"The loops", {listing(lines)}, {part_figure(nfa_part, input)}}};
  if (input.has("text")) steps.push_back(search_step(search_of(input), input.word("text")));
  return steps;
}

}  // namespace trellis::grader::regex_subsequence_entry
