#include "course/released_mistakes.hpp"

namespace trellis::grader {

// A construction gets its row when it is first released, and the row never changes.
bool counts_for_drawing(const Construction& construction, const Mistake& mistake) {
  static const std::map<std::string, std::string> released{
      {"aho-corasick",
       "failure-always-root failure-one-step output-not-inherited search-fails-once "
       "zero-based-positions"},
      {"bit-vector-run",
       "last-row-wins start-not-closed table-not-closed table-transposed vector-not-cleared"},
      {"bmh",
       "absent-shifts-whole-pattern last-window-skipped leftmost-occurrence overlaps-missed "
       "starts-reported zero-based-positions"},
      {"boyer-moore",
       "leftmost-occurrence matched-not-subtracted overlaps-missed prefix-case-forgotten "
       "weak-good-suffix zero-based-positions"},
      {"buczilowski",
       "always-lmin always-one inner-start-forgotten last-window-skipped zero-based-positions"},
      {"commentz-walter",
       "char-not-capped last-window-skipped nested-matches-missed shift2-from-any-state "
       "shift2-not-inherited zero-based-positions"},
      {"damerau",
       "no-transposition restricted-for-true transposition-free transposition-half-checked"},
      {"damerau-nfa",
       "no-trailing-insertion no-transposition transposition-free zero-based-positions"},
      {"derivative",
       "concat-always-both concat-nullable-either nullable-concat-forgotten star-not-nullable "
       "star-not-repeated word-backwards"},
      {"derivative-dfa",
       "final-only-epsilon nullable-concat-forgotten star-not-repeated start-never-final"},
      {"dictionary-trie",
       "no-start-loop only-leaves-final prefixes-not-merged start-loop-omits-first"},
      {"epsilon-closure", "first-edge-only follows-symbols omits-state one-step"},
      {"epsilon-removal", "closes-only-after finals-not-updated one-step"},
      {"equivalence",
       "empty-word-missed equivalent-for-isomorphic missing-transition-skipped not-shortest "
       "one-direction-only same-numbers-required"},
      {"glushkov",
       "edge-labelled-by-source first-ignores-nullable last-ignores-nullable star-without-follow "
       "start-never-final"},
      {"hamming",
       "counts-equal-symbols last-symbol-skipped runs-counted-once zero-based-positions"},
      {"hamming-nfa", "exactly-k improved-uses-sigma no-start-loop zero-based-positions"},
      {"horspool",
       "last-position-in-table last-window-skipped leftmost-occurrence overlaps-missed "
       "shift-by-mismatch starts-reported zero-based-positions"},
      {"jump-automaton",
       "always-shifts-one falls-back-to-start jump-not-capped last-configuration-left-out "
       "left-edge-stops"},
      {"keyword-dfa",
       "falls-back-to-start inner-keyword-not-final start-loop-omits-first suffix-states-left-out"},
      {"kmp",
       "falls-back-once falls-back-to-zero overlaps-missed starts-reported table-shifted "
       "zero-based-positions"},
      {"labelled-nfa",
       "end-marker-forgotten one-unlabelled-step returns-labelled-vertices star-cannot-skip"},
      {"language-operations",
       "concatenation-keeps-finals reversal-keeps-epsilon reversal-of-one-final "
       "star-without-empty-word star-without-new-start union-without-new-start"},
      {"lazy-dfa",
       "cache-unbounded emptied-too-late last-symbol-missed oldest-evicted start-not-listed"},
      {"levenshtein",
       "equal-drops-only-a first-row-zero insert-delete-swapped no-replacement script-backwards "
       "table-transposed"},
      {"levenshtein-nfa", "no-deletion no-insertion no-trailing-insertion zero-based-positions"},
      {"minimize", "first-symbol-only no-dead-state one-round-only unreachable-kept"},
      {"naive-search",
       "last-window-skipped mismatch-not-counted no-early-stop overlaps-missed starts-reported "
       "zero-based-positions"},
      {"nfa-run",
       "accepts-if-all accepts-on-the-way move-not-closed old-states-kept start-not-closed"},
      {"pattern-nfa",
       "empty-word-accepted loops-on-pattern-only no-final-loop start-loop-omits-first "
       "waits-on-everything"},
      {"position-vector",
       "end-not-marked-at-start old-marks-kept star-cannot-repeat symbol-not-checked"},
      {"product-construction", "both-final difference-reversed either-final just-one-final"},
      {"automaton-to-regex",
       "ends-at-first-final loops-left-out no-return-to-start one-final-only"},
      {"words-in-language", ""},
      {"regex-parse",
       "brackets-not-counted concatenation-not-counted empty-word-left-out star-not-nullable "
       "star-takes-product union-binds-tighter"},
      {"regex-reverse",
       "factors-not-reversed factors-not-swapped star-not-entered union-not-entered"},
      {"regex-search",
       "anchored-at-start empty-match-reported last-symbol-missed overlaps-missed "
       "zero-based-positions"},
      {"regex-subsequence",
       "edges-counted-not-symbols loop-without-way-out start-like-the-others waits-on-everything"},
      {"search-problem",
       "items-adjacent min-length-ignored no-transposition question-mark-optional "
       "trailing-symbols-allowed"},
      {"subset-construction",
       "epsilon-ignored final-if-all move-not-closed one-step-closure start-not-closed"},
      {"sunday",
       "last-window-skipped leftmost-occurrence shifts-one-short starts-reported symbol-under-end "
       "zero-based-positions"},
      {"thompson",
       "empty-set-as-epsilon star-cannot-repeat star-cannot-skip star-without-new-states"},
      {"unix-regex",
       "negation-ignored plus-is-star question-ignored range-end-left-out upper-count-ignored"}};
  const auto row = released.find(construction.id);
  return row == released.end() || (' ' + row->second + ' ').find(' ' + mistake.name + ' ') != npos;
}

}  // namespace trellis::grader
