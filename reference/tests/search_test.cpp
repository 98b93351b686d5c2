#include <gtest/gtest.h>

#include "small_inputs.hpp"
#include "trellis/search/bmh.hpp"
#include "trellis/search/commentz_walter.hpp"
#include "trellis/search/horspool.hpp"

namespace trellis {
namespace {

// The least shift that does not put another symbol of the pattern under `symbol`, which lies
// `from_end` places before the window's end.
int least_safe_shift(WordView pattern, Symbol symbol, int from_end) {
  int shift = 1;
  while (from_end + shift < length(pattern) &&
         pattern[length(pattern) - 1 - from_end - shift] != symbol)
    ++shift;
  return shift;
}

TEST(ShiftTables, HoldTheLeastSafeShifts) {
  for (const Word& pattern : all_words(U"abc", 6, 1)) {
    const ShiftTable horspool = horspool_shifts(pattern);
    const BmhTable bmh = bmh_shifts(pattern);
    for (const Symbol symbol : WordView(U"abcd")) {
      ASSERT_EQ(horspool[symbol], least_safe_shift(pattern, symbol, 0));
      for (int j = 0; j < length(pattern); ++j) {
        const bool equal = pattern[length(pattern) - 1 - j] == symbol;
        ASSERT_EQ(bmh[symbol][j], equal ? would_match : least_safe_shift(pattern, symbol, j));
      }
    }
  }
}

TEST(RightToLeft, FindsWhatTheNaiveSearchFinds) {
  const auto texts = all_words(U"abc", 7);
  for (const Word& pattern : all_words(U"abc", 4, 1)) {
    for (const Word& text : texts) {
      const auto ends = naive_ends(pattern, text);
      ASSERT_EQ(horspool_search(pattern, text).ends, ends) << ascii(pattern) << " " << ascii(text);
      ASSERT_EQ(bmh_search(pattern, text).ends, ends) << ascii(pattern) << " " << ascii(text);
    }
  }
}

TEST(RightToLeft, RefusesEmptyPatterns) {
  EXPECT_THROW(horspool_search(U"", U"a"), std::invalid_argument);
  EXPECT_THROW(bmh_search(U"", U"a"), std::invalid_argument);
  EXPECT_THROW(cw_trie({}), std::invalid_argument);
  EXPECT_THROW(cw_trie({U"a", U""}), std::invalid_argument);
}

void for_all_dictionaries(int longest, const std::function<void(const std::vector<Word>&)>& visit) {
  const auto words = all_words(U"ab", longest, 1);
  for (std::size_t i = 0; i < words.size(); ++i) {
    for (std::size_t j = i; j < words.size(); ++j) {
      for (std::size_t k = j; k < words.size(); ++k) visit({words[i], words[j], words[k]});
    }
  }
}

// min(LMIN, d(v) − d(w)) over the states v, or the final ones, that have w as a proper suffix.
int by_definition(const CwTrie& trie, const CwState& w, bool only_final) {
  int least = trie.lmin;
  for (const CwState& v : trie.states) {
    if (v.word != w.word && v.word.ends_with(w.word) && (v.final || !only_final)) {
      least = std::min(least, length(v.word) - length(w.word));
    }
  }
  return least;
}

TEST(CommentzWalter, TablesAgreeWithTheDefinitions) {
  for_all_dictionaries(5, [](const std::vector<Word>& patterns) {
    const CwTrie trie = cw_trie(patterns);
    for (const CwState& w : trie.states) {
      ASSERT_EQ(w.final, std::ranges::count(patterns, reversed(w.word)) > 0);
      ASSERT_EQ(w.shift1, by_definition(trie, w, false));
      const int inherited = w.word.empty() ? trie.lmin : trie.states[w.parent].shift2;
      ASSERT_EQ(w.shift2, std::min(inherited, by_definition(trie, w, true)));
    }
    for (const Symbol symbol : WordView(U"abc")) {
      std::size_t depth = trie.lmin;
      for (const Word& pattern : patterns) depth = std::min(depth, reversed(pattern).find(symbol));
      ASSERT_EQ(trie.char_depth[symbol], static_cast<int>(depth) + 1);
    }
  });
}

TEST(CommentzWalter, FindsWhatTheNaiveSearchFinds) {
  const auto texts = all_words(U"abc", 6, 6);
  for_all_dictionaries(4, [&](const std::vector<Word>& patterns) {
    const CwTrie trie = cw_trie(patterns);
    for (const Word& text : texts) {
      std::set<Match> naive;
      for (const Word& pattern : patterns) {
        for (const int end : naive_ends(pattern, text)) naive.insert({end, pattern});
      }
      ASSERT_TRUE(cw_search(trie, text).matches == std::vector(naive.begin(), naive.end()))
          << ascii(text);
    }
  });
}

}  // namespace
}  // namespace trellis
