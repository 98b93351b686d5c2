// Each tuned path against the plain construction.
#include <gtest/gtest.h>

#include <random>

#include "small_inputs.hpp"
#include "trellis/automata/minimize.hpp"
#include "trellis/automata/subset_construction.hpp"
#include "trellis/distance/levenshtein.hpp"
#include "trellis/distance/trellis.hpp"
#include "trellis/regex/syntax.hpp"
#include "trellis/regex/thompson.hpp"
#include "trellis/search/horspool.hpp"
#include "trellis/tuned/horspool.hpp"
#include "trellis/tuned/levenshtein.hpp"
#include "trellis/tuned/minimal_dfa.hpp"

namespace trellis {
namespace {

std::vector<int> cells_of(const Dfa& dfa) {
  std::vector<int> cells{dfa.start()};
  for (State state = 0; state < dfa.size(); ++state) {
    cells.push_back(dfa.is_final(state) ? 1 : 0);
    for (const Symbol symbol : dfa.alphabet()) cells.push_back(dfa.next(state, symbol));
  }
  return cells;
}

void expect_the_same_dfa(const Nfa& nfa) {
  EXPECT_EQ(cells_of(tuned::minimal_dfa(nfa)), cells_of(minimize(determinize(nfa).dfa)));
}

Word random_word(std::mt19937& random, std::size_t size, WordView alphabet) {
  Word word;
  while (word.size() < size) word += alphabet[random() % alphabet.size()];
  return word;
}

std::string bytes(WordView word) {
  std::string text;
  for (const Symbol symbol : word) text += static_cast<char>(symbol);
  return text;
}

TEST(Tuned, MinimalDfaIsThePlainOne) {
  for_all_nfas(2, U"ab", expect_the_same_dfa);
  for (const Regex& regex : all_regexes(6)) expect_the_same_dfa(thompson(regex, U"ba"));
  expect_the_same_dfa(blank_nfa(U"", 1));
  std::mt19937 random(1);
  for (int round = 0; round < 300; ++round) {
    // Nearly deterministic, and at times wider than one machine word.
    const int size = 1 + static_cast<int>(random() % (round % 10 == 0 ? 150 : 20));
    const auto any = [&] { return static_cast<State>(random() % size); };
    Nfa nfa = blank_nfa(U"ab", size);
    for (State state = 0; state < size; ++state) {
      for (const Symbol symbol : nfa.alphabet) nfa.next[state][symbol] = {any()};
      if (random() % 8 == 0) nfa.finals.insert(state);
    }
    nfa.epsilon[0] = size <= 20 ? StateSet{any()} : StateSet{};
    expect_the_same_dfa(nfa);
  }
}

TEST(Tuned, MinimalDfaKeepsToItsBound) {
  const Nfa nfa = thompson(parse_regex(U"(a+b)*a(a+b)(a+b)(a+b)"), U"ab");
  EXPECT_EQ(tuned::minimal_dfa(nfa, 16).size(), 16);
  EXPECT_THROW(tuned::minimal_dfa(nfa, 15), LimitExceeded);
}

TEST(Tuned, HorspoolFindsThePlainEnds) {
  for (const Word& pattern : all_words(U"a\xff", 4, 1)) {
    for (const Word& text : all_words(U"a\xff", 10)) {
      const std::vector<int> ends = horspool_search(pattern, text).ends;
      ASSERT_EQ(tuned::horspool_ends(bytes(pattern), bytes(text)),
                std::vector<std::size_t>(ends.begin(), ends.end()));
    }
  }
  EXPECT_THROW(tuned::horspool_ends("", "a"), std::invalid_argument);
}

TEST(Tuned, DistanceIsThePlainOneAroundEveryBorderOfAWord) {
  std::mt19937 random(1);
  for (const std::size_t m : {0, 1, 2, 63, 64, 65, 127, 128, 129, 192, 193, 256, 257, 300}) {
    for (int round = 0; round < 30; ++round) {
      const Word a = random_word(random, m, U"ab\xff");
      Word b = random_word(random, random() % (round % 2 == 0 ? 300 : 4), U"abc");
      if (round % 2 == 1) b = Word(a).replace(m / 2, round % 5, b);
      ASSERT_EQ(tuned::levenshtein_distance(bytes(a), bytes(b)), levenshtein_distance(a, b));
    }
  }
}

TEST(Tuned, MatchesAreThoseOfTheTrellis) {
  std::mt19937 random(1);
  for (const std::size_t m : {3, 5, 8, 64, 65, 130}) {
    for (int k = 0; k < 3; ++k) {
      const Word pattern = random_word(random, m, U"ab");
      const Word text = random_word(random, 40, U"abc") + Word(pattern).replace(m / 2, k, U"c") +
                        pattern.substr(1);
      const std::map<int, int> plain =
          approximate_matches(levenshtein_trellis(pattern, k, U"abc"), text);
      EXPECT_EQ(tuned::levenshtein_matches(bytes(pattern), k, bytes(text)),
                (std::vector<std::pair<std::size_t, int>>(plain.begin(), plain.end())));
      EXPECT_TRUE(k == 0 || !plain.empty());
    }
  }
}

}  // namespace
}  // namespace trellis
