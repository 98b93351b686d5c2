#include <numeric>

#include "catalogue/answers.hpp"
#include "catalogue/search/regex_search/entry.hpp"
#include "catalogue/search/search_mistakes.hpp"
#include "trellis/automata/simulation.hpp"
#include "trellis/regex/thompson.hpp"
#include "trellis/search/problem.hpp"

namespace trellis::grader::regex_search_entry {
namespace {

Answer from_start_only(const Input& input) {
  return as_matches(
      accepted_prefixes(thompson(input.regex(), input.alphabet()), input.word("text")));
}

Answer with_empty_matches(const Input& input) {
  if (!input.regex().nullable()) return as_matches(ends_of(input));
  Ends everywhere(input.word("text").size());
  std::iota(everywhere.begin(), everywhere.end(), 1);
  return as_matches(everywhere);
}

Answer without_overlaps(const Input& input) {
  return as_matches(non_overlapping_ends(nfa_of(input), input.word("text")));
}

}  // namespace

std::vector<Mistake> mistakes() {
  return {
      {"anchored-at-start",
       "finding only matches that begin with the text",
       "A match may begin at any position, so the start state has to come in again at each.",
       {{&ends_part, from_start_only}}},
      {"empty-match-reported",
       "reporting the empty word as a match",
       "A match has at least one symbol. Look for a final state before the start comes in again.",
       {{&ends_part, with_empty_matches}}},
      {"overlaps-missed",
       "starting afresh after a match",
       "A match that has ended may go on to a longer one, and others may have begun inside it.",
       {{&ends_part, without_overlaps}}},
      last_symbol_missed(ends_part),
      zero_based_positions(ends_part),
  };
}

}  // namespace trellis::grader::regex_search_entry
