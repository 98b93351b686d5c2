// The constructions that take an automaton and give one, or run it in another way.
#include <gtest/gtest.h>

#include "small_inputs.hpp"
#include "trellis/automata/bit_vector.hpp"
#include "trellis/automata/epsilon_removal.hpp"
#include "trellis/automata/equivalence.hpp"
#include "trellis/automata/isomorphism.hpp"
#include "trellis/automata/language_operations.hpp"
#include "trellis/automata/lazy_dfa.hpp"
#include "trellis/automata/minimize.hpp"
#include "trellis/automata/product.hpp"
#include "trellis/automata/reachability.hpp"
#include "trellis/automata/refinement.hpp"
#include "trellis/automata/simulation.hpp"

namespace trellis {
namespace {

// Every partial DFA over a and b with this many states.
std::vector<Dfa> all_dfas(int states) {
  std::vector<Dfa> all;
  for (int choice = 0;; ++choice) {
    int rest = choice;
    const auto take = [&](int options) { return std::exchange(rest, rest / options) % options; };
    Dfa dfa(U"ab");
    for (State state = 0; state < states; ++state) {
      dfa.add_state(take(2) == 1);
      for (const Symbol symbol : dfa.alphabet()) dfa.set_next(state, symbol, take(states + 1) - 1);
    }
    if (rest > 0) return all;
    all.push_back(dfa);
  }
}

TEST(EpsilonRemoval, KeepsTheWordsOfEveryState) {
  for_all_nfas(2, U"ab", [](Nfa nfa) {
    for (nfa.start = 0; nfa.start < nfa.size(); ++nfa.start) {
      const Nfa plain = remove_epsilon(nfa);
      ASSERT_EQ(plain.epsilon, std::vector<StateSet>(2));
      for (const Word& word : all_words(U"ab", 3))
        ASSERT_EQ(has_path(plain, word), has_path(nfa, word));
    }
  });
}

TEST(Product, AcceptsByWhatTheTwoAccept) {
  const std::vector<Dfa> all = all_dfas(2);
  const std::vector<Word> words = all_words(U"ab", 4);
  for (std::size_t i = 0; i < all.size(); ++i) {
    for (std::size_t j = i % 7; j < all.size(); j += 7) {
      const Dfa either = product(all[i], all[j], std::logical_or()).dfa;
      const Dfa just_first = product(all[i], all[j], std::greater()).dfa;
      for (const Word& word : words) {
        ASSERT_EQ(either.accepts(word), all[i].accepts(word) || all[j].accepts(word));
        ASSERT_EQ(just_first.accepts(word), all[i].accepts(word) && !all[j].accepts(word));
      }
    }
  }
}

bool share_a_class(const Partition& partition, State p, State q) {
  return std::ranges::any_of(partition, [&](const StateSet& members) {
    return members.contains(p) && members.contains(q);
  });
}

bool are_alike(const Dfa& dfa, State p, State q, int longest) {
  if (dfa.is_final(p) != dfa.is_final(q)) return false;
  return longest == 0 || std::ranges::all_of(dfa.alphabet(), [&](Symbol symbol) {
           return are_alike(dfa, dfa.next(p, symbol), dfa.next(q, symbol), longest - 1);
         });
}

TEST(Refinement, RoundRPartsWhatAWordOfRSymbolsTellsApart) {
  for (const Dfa& dfa : all_dfas(3)) {
    const std::vector<Partition> rounds = refinement_rounds(dfa);
    const StateSet states = states_in_use(dfa);
    for (int round = 0; round <= std::ssize(rounds); ++round) {
      const Partition& partition = rounds[std::min<std::size_t>(round, rounds.size() - 1)];
      for (const State p : states) {
        for (const State q : states)
          ASSERT_EQ(share_a_class(partition, p, q), are_alike(dfa, p, q, round));
      }
    }
    ASSERT_TRUE(isomorphism(quotient(dfa, rounds.back()), minimize(dfa)));
    ASSERT_FALSE(shortest_difference(useful_part(dfa), dfa));
  }
}

// With two states there are two renamings to try.
TEST(Isomorphism, IsFoundIfSomeRenamingFits) {
  const std::vector<Dfa> all = all_dfas(2);
  for (const Dfa& a : all) {
    for (Dfa b : all) {
      for (const int swap : {0, 1}) {
        b.set_start(swap);
        const auto renamed = [&](State state) { return state == nowhere ? state : state ^ swap; };
        const bool fits = std::ranges::all_of(states_in_use(a), [&](State p) {
          return a.is_final(p) == b.is_final(renamed(p)) &&
                 renamed(a.next(p, 'a')) == b.next(renamed(p), 'a') &&
                 renamed(a.next(p, 'b')) == b.next(renamed(p), 'b');
        });
        ASSERT_EQ(isomorphism(a, b).has_value(), fits);
      }
    }
  }
}

bool splits(WordView word, std::size_t least, const auto& first, const auto& rest) {
  for (std::size_t cut = least; cut <= word.size(); ++cut) {
    if (first(word.substr(0, cut)) && rest(word.substr(cut))) return true;
  }
  return false;
}

TEST(LanguageOperations, FollowTheirDefinitions) {
  Nfa b = blank_nfa(U"bc", 2);
  b.add_edges(1, U"b", 0);
  b.add_edges(0, U"c", 1);
  b.start = 1;
  b.finals = {1};
  const std::vector<Word> words = all_words(U"abc", 3);
  for_all_nfas(2, U"ab", [&](const Nfa& a) {
    const auto in_a = [&](WordView word) { return has_path(a, word); };
    const auto in_b = [&](WordView word) { return has_path(b, word); };
    const std::function<bool(WordView)> in_star = [&](WordView word) {
      return word.empty() || splits(word, 1, in_a, in_star);
    };
    const std::vector<Nfa> results{union_of(a, b), concatenation(a, b), star(a), reversal(a)};
    for (const Word& word : words) {
      const std::vector<bool> due{in_a(word) || in_b(word), splits(word, 0, in_a, in_b),
                                  in_star(word), in_a(reversed(word))};
      for (std::size_t i = 0; i < results.size(); ++i)
        ASSERT_EQ(has_path(results[i], word), due[i]) << i << ascii(word);
    }
  });
}

TEST(Runs, ByBitsListsAndLazySubsetsEndWhereThePathsDo) {
  for_all_nfas(2, U"ab", [](const Nfa& nfa) {
    for (const Word word : {U"aabab", U"bbaba", U"abxa"}) {
      std::vector<Bits> vectors;
      std::vector<int> ends;
      for (int read = 0; read <= length(word); ++read) {
        vectors.push_back(as_bits(path_ends(nfa, 0, word.substr(0, read)), 2));
        if (read > 0 && vectors.back()[1]) ends.push_back(read);
      }
      ASSERT_EQ(bit_vectors(bit_table(nfa), word), vectors);
      ASSERT_EQ(accepted_prefixes(nfa, word), ends);
      for (const int capacity : {1, 2, 9}) ASSERT_EQ(lazy_run(nfa, word, capacity).ends, ends);
    }
  });
}

TEST(LazyDfa, BuildsASubsetAgainOnlyAfterTheCacheWasEmptied) {
  Nfa cycle = blank_nfa(U"a", 3);
  for (State state = 0; state < 3; ++state) cycle.add_edges(state, U"a", (state + 1) % 3);
  EXPECT_EQ(lazy_run(cycle, U"aaaa", 3).built, (std::vector<StateSet>{{0}, {1}, {2}}));
  EXPECT_EQ(lazy_run(cycle, U"aaaa", 2).built, (std::vector<StateSet>{{0}, {1}, {2}, {0}, {1}}));
  EXPECT_THROW(lazy_run(cycle, U"", 0), std::invalid_argument);
}

}  // namespace
}  // namespace trellis
