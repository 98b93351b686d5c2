#include <algorithm>

#include "catalogue/search/boyer_moore/entry.hpp"
#include "catalogue/search/search_mistakes.hpp"

namespace trellis::grader::boyer_moore_entry {
namespace {

// Wrong tables show in the search too.
std::vector<Symptom> with_tables(BoyerMoore (*tables)(WordView pattern)) {
  const auto search = [=](WordView pattern, WordView text) {
    return boyer_moore_search(tables(pattern), pattern, text);
  };
  return {{&bad_character_part,
           [=](const Input& in) { return bad_character_answer(tables(in.word("pattern"))); }},
          {&good_suffix_part,
           [=](const Input& in) { return good_suffix_answer(tables(in.word("pattern"))); }},
          searching_by(searching_part, search)};
}

// The two finer points of the good-suffix rule.
struct SuffixRule {
  bool is_strong = true;     // another symbol has to come under the one that failed
  bool may_overhang = true;  // the pattern's beginning may move in among the matched symbols
};

bool allows(SuffixRule rule, WordView pattern, int matched, int shift) {
  const int m = length(pattern);
  const int covered = std::min(matched, m - shift);
  if (!rule.may_overhang && covered < matched) return false;
  if (pattern.substr(m - covered) != pattern.substr(m - shift - covered, covered)) return false;
  return !rule.is_strong || shift + matched >= m ||
         pattern[m - 1 - matched] != pattern[m - 1 - matched - shift];
}

// By the definition: the least shift that the rule allows.
BoyerMoore by_rule(SuffixRule rule, WordView pattern) {
  BoyerMoore tables = boyer_moore_tables(pattern);
  for (int matched = 0; matched <= length(pattern); ++matched) {
    int shift = 1;
    while (shift < length(pattern) && !allows(rule, pattern, matched, shift)) ++shift;
    tables.good_suffix[matched] = shift;
  }
  return tables;
}

BoyerMoore by_weak_rule(WordView pattern) { return by_rule({.is_strong = false}, pattern); }

BoyerMoore without_overhang(WordView pattern) { return by_rule({.may_overhang = false}, pattern); }

BoyerMoore by_leftmost(WordView pattern) {
  BoyerMoore tables = boyer_moore_tables(pattern);
  for (auto& [symbol, distance] : tables.bad_character.own)
    distance = length(pattern.substr(pattern.find(symbol) + 1));
  return tables;
}

int right_shift(WordView pattern, WordView text, int window, int matched) {
  return boyer_moore_tables(pattern).shift(matched, failing_symbol(pattern, text, window, matched));
}

int without_subtracting(WordView pattern, WordView text, int window, int matched) {
  const BoyerMoore tables = boyer_moore_tables(pattern);
  return std::max(
      tables.good_suffix[matched],
      matched == length(pattern) ? 0 : tables.bad_character[text[window - 1 - matched]]);
}

}  // namespace

std::vector<Mistake> mistakes() {
  return {
      {"weak-good-suffix", "using the weak good-suffix rule",
       "If the same symbol of the pattern comes under the one that failed, it will fail again.",
       with_tables(by_weak_rule)},
      {"prefix-case-forgotten", "asking for all of the matched suffix to occur again",
       "The pattern may move so far that only its beginning lies under the matched symbols.",
       with_tables(without_overhang)},
      {"leftmost-occurrence", "measuring from a symbol's leftmost occurrence",
       "If a symbol occurs twice, the longer shift jumps over a window that may match.",
       with_tables(by_leftmost)},
      {"matched-not-subtracted",
       "taking the bad-character entry as the shift",
       "The table measures from the pattern's end, but the symbol that failed lies further left.",
       {shifting_by(searching_part, without_subtracting)}},
      overlaps_missed(searching_part, right_shift),
      zero_based_positions(searching_part),
  };
}

}  // namespace trellis::grader::boyer_moore_entry
