// Going between regexes and automata, and comparing them.
#include <gtest/gtest.h>

#include <regex>

#include "small_inputs.hpp"
#include "trellis/automata/equivalence.hpp"
#include "trellis/automata/inclusion.hpp"
#include "trellis/automata/minimize.hpp"
#include "trellis/automata/nfa_run.hpp"
#include "trellis/automata/subset_construction.hpp"
#include "trellis/regex/state_elimination.hpp"
#include "trellis/regex/thompson.hpp"
#include "trellis/regex/unix_syntax.hpp"

namespace trellis {
namespace {

Nfa nfa_of(WordView unix_text) { return thompson(parse_unix_regex(unix_text), U"ab"); }

TEST(NfaRun, AgreesWithPathsOnAllAutomataOfTwoStates) {
  const auto words = all_words(U"abc", 3);
  for_all_nfas(2, U"ab", [&](const Nfa& nfa) {
    for (const Word& word : words) {
      ASSERT_EQ(active_sets(nfa, word).back(), path_ends(nfa, 0, word));
      ASSERT_EQ(accepts(nfa, word), path_ends(nfa, 0, word).contains(1));
    }
  });
}

TEST(Thompson, HasTheLanguageAndTheShapeOnAllSmallRegexes) {
  const auto words = all_words(U"ab", 3);
  for (const Regex& regex : all_regexes(6)) {
    const Nfa nfa = thompson(regex, U"ab");
    for (const Word& word : words) ASSERT_EQ(accepts(nfa, word), matches(regex, word));
    ASSERT_LE(nfa.next.size(), 2 * regex.size());
    for (State state = 0; state < nfa.size(); ++state) {
      ASSERT_LE(nfa.next[state].size() + nfa.epsilon[state].size(),
                nfa.finals.contains(state) ? 0U : 2U);
    }
  }
}

TEST(StateElimination, KeepsTheLanguageOfAllAutomataOfTwoStates) {
  const auto words = all_words(U"ab", 3);
  for_all_nfas(2, U"ab", [&](const Nfa& nfa) {
    const Regex regex = eliminate_states(nfa);
    for (const Word& word : words)
      ASSERT_EQ(matches(regex, word), path_ends(nfa, 0, word).contains(1));
  });
}

TEST(Minimize, HasOneStateForEachSetOfContinuations) {
  const auto words = all_words(U"ab", 5);
  for (const Regex& regex : all_regexes(6)) {
    const Dfa dfa = determinize(thompson(regex, U"ab")).dfa;
    std::set<std::vector<bool>> continuations;
    for (const Word& prefix : words) {
      std::vector<bool> row(words.size());
      for (std::size_t i = 0; i < words.size(); ++i) row[i] = dfa.accepts(prefix + words[i]);
      continuations.insert(row);
    }
    const Dfa minimal = minimize(dfa);
    ASSERT_EQ(minimal.size(), std::ssize(continuations)) << ascii(regex_text(regex));
    ASSERT_EQ(shortest_difference(minimal, dfa), std::nullopt);
  }
}

TEST(Minimize, CountsTheDeadStateAsTheLecturesDo) {
  const auto states = [](WordView text) {
    return minimize(determinize(thompson(parse_regex(text), U"01")).dfa).size();
  };
  EXPECT_EQ(states(U"(0+1)*1"), 2);
  EXPECT_EQ(states(U"(10)*(00)*1"), 6);
}

TEST(Inclusion, AgreesWithComparingTheDfas) {
  std::vector<Nfa> nfas;
  int count = 0;
  for (const Regex& regex : all_regexes(8)) {
    if (count++ % 701 == 0) nfas.push_back(thompson(regex, U"ba"));
  }
  for_all_nfas(2, U"ab", [&](const Nfa& nfa) {
    if (count++ % 67 == 0) nfas.push_back(nfa);
  });
  nfas.insert(nfas.end(), {nfa_of(U"[ab]*a[ab]{3}"), nfa_of(U"[ab]*a[ab]{2}b"),
                           nfa_of(U"[ab]{0,3}|[ab]*b[ab]{3}")});
  for (const Nfa& a : nfas) {
    const Dfa of_a = determinize(a).dfa;
    for (const Nfa& b : nfas)
      ASSERT_EQ(shortest_difference(a, b), shortest_difference(of_a, determinize(b).dfa));
  }
}

TEST(Inclusion, NeedsFewStepsWhereTheDfaHasABillionStates) {
  const Nfa nfa = nfa_of(U"[ab]*a[ab]{29}");
  EXPECT_EQ(shortest_difference(nfa, nfa_of(U"(a*b)*a*a(b|a){29}"), 200'000'000), std::nullopt);
  EXPECT_EQ(shortest_difference(nfa, nfa_of(U"[ab]*a[ab]{28}b"), 200'000'000), Word(30, 'a'));
  EXPECT_THROW(shortest_difference(nfa, nfa, 1000), LimitExceeded);
}

TEST(UnixSyntax, AgreesWithTheStandardLibrary) {
  for (const std::string text :
       {"a|b1", "(ab)+1?", "a{2}", "a{1,}b", "(a|b){0,2}", "[a-b]*1", "[^a]+", ".b.",
        "[[:digit:]a]+", "[[:alpha:]]\\d", "^a*$", "(?:a|)b", "()", "[a-]", "\\-a", "a{0}"}) {
    const Regex regex = parse_unix_regex(Word(text.begin(), text.end()), U"ab1-");
    const std::regex standard(text);
    for (const Word& word : all_words(U"ab1-", 4)) {
      ASSERT_EQ(matches(regex, word), std::regex_match(ascii(word), standard))
          << text << " on " << ascii(word);
    }
  }
  EXPECT_TRUE(matches(parse_unix_regex(U"[:digit:] []a]"), U"7 ]"));
}

TEST(UnixSyntax, RefusesWhatItCannotRead) {
  struct Row {
    const char* name;
    Word text;
  };
  const std::vector<Row> rows{
      {"a star of nothing", U"*a"},
      {"a bracket that is never closed", U"(a"},
      {"a bracket that closes nothing", U"a)"},
      {"a class that is never closed", U"[a"},
      {"an empty class", U"[]"},
      {"a range that runs backwards", U"[b-a]"},
      {"a brace without a count", U"a{"},
      {"counts that run backwards", U"a{2,1}"},
      {"no lower count", U"a{,2}"},
      {"a backslash at the end", U"\\"},
      {"a back-reference", U"\\1"},
      {"an anchor in the middle", U"a^b"},
      {"an unknown class name", U"[:foo:]"},
  };
  for (const Row& row : rows)
    EXPECT_THROW(parse_unix_regex(row.text), RegexSyntaxError) << row.name;
  EXPECT_THROW(parse_unix_regex(U"a{1001}"), LimitExceeded);
  EXPECT_THROW(parse_unix_regex(U"((a{100}){100}){100}"), LimitExceeded);
  EXPECT_THROW(parse_unix_regex(U"a" + Word(100, '+')), LimitExceeded);
}

}  // namespace
}  // namespace trellis
