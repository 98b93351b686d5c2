#include <gtest/gtest.h>

#include "small_inputs.hpp"
#include "trellis/automata/epsilon_closure.hpp"
#include "trellis/automata/equivalence.hpp"
#include "trellis/automata/subset_construction.hpp"

namespace trellis {
namespace {

TEST(EpsilonClosure, AgreesWithPathsOnAllGraphsOfFourStates) {
  for_all_nfas(4, U"", [](const Nfa& nfa) {
    for (State state = 0; state < nfa.size(); ++state) {
      ASSERT_EQ(epsilon_closure(nfa, state), path_ends(nfa, state, U""));
    }
  });
}

void expect_right_subsets(const Nfa& nfa, const std::vector<Word>& words) {
  const auto [dfa, subsets] = determinize(nfa);
  std::vector<StateSet> in_order_of_discovery;
  for (const Word& word : words) {
    State state = dfa.start();
    for (const Symbol symbol : word) state = dfa.next(state, symbol);
    const StateSet ends = path_ends(nfa, nfa.start, word);
    ASSERT_EQ(subsets.at(state), ends);
    ASSERT_EQ(dfa.accepts(word), ends.contains(nfa.size() - 1));
    if (std::ranges::count(in_order_of_discovery, ends) == 0) in_order_of_discovery.push_back(ends);
  }
  ASSERT_EQ(subsets, in_order_of_discovery);
}

TEST(SubsetConstruction, AgreesWithPathsOnAllAutomataOfTwoStates) {
  const auto words = all_words(U"ab", 4);
  for_all_nfas(2, U"ab", [&](const Nfa& nfa) { expect_right_subsets(nfa, words); });
}

TEST(SubsetConstruction, AgreesWithPathsOnAllUnaryAutomataOfThreeStates) {
  const auto words = all_words(U"a", 7);
  for_all_nfas(3, U"a", [&](const Nfa& nfa) { expect_right_subsets(nfa, words); });
}

TEST(SubsetConstruction, StopsAtItsLimit) {
  Nfa nfa{U"ab",
          0,
          {3},
          {{{'a', {0, 1}}, {'b', {0}}}, {{'a', {2}}, {'b', {2}}}, {{'a', {3}}, {'b', {3}}}, {}},
          {}};
  nfa.epsilon.resize(4);
  EXPECT_EQ(determinize(nfa, 8).dfa.size(), 8);
  EXPECT_THROW(determinize(nfa, 7), LimitExceeded);
}

TEST(Dfa, UnknownSymbolsTakeTheOtherColumn) {
  Dfa dfa(Word{'a', other_symbol});
  dfa.set_next(dfa.add_state(false), other_symbol, 1);
  dfa.add_state(true);
  EXPECT_TRUE(dfa.accepts(U"z"));
  EXPECT_FALSE(dfa.accepts(U"a"));
  EXPECT_THROW(dfa.set_next(0, 'z', 0), std::invalid_argument);
}

TEST(Equivalence, FindsTheFirstWordThatDiffers) {
  std::vector<Dfa> dfas;
  int count = 0;
  for_all_nfas(2, U"ba", [&](const Nfa& nfa) {
    if (count++ % 37 == 0) dfas.push_back(determinize(nfa).dfa);
  });
  const auto words = all_words(U"ab", 7);  // two DFAs of 4 states differ within 6 symbols
  for (const Dfa& a : dfas) {
    for (const Dfa& b : dfas) {
      const auto first =
          std::ranges::find_if(words, [&](const Word& w) { return a.accepts(w) != b.accepts(w); });
      ASSERT_EQ(shortest_difference(a, b),
                first == words.end() ? std::nullopt : std::optional(*first));
    }
  }
}

}  // namespace
}  // namespace trellis
