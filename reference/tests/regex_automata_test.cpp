#include <gtest/gtest.h>

#include "small_inputs.hpp"
#include "trellis/automata/inclusion.hpp"
#include "trellis/automata/simulation.hpp"
#include "trellis/regex/derivative_dfa.hpp"
#include "trellis/regex/first_words.hpp"
#include "trellis/regex/glushkov.hpp"
#include "trellis/regex/labelled_nfa.hpp"
#include "trellis/regex/length.hpp"
#include "trellis/regex/position_vector.hpp"
#include "trellis/regex/reverse.hpp"
#include "trellis/regex/syntax.hpp"
#include "trellis/regex/thompson.hpp"
#include "trellis/search/regex_search.hpp"
#include "trellis/search/regex_subsequence.hpp"

namespace trellis {
namespace {

Nfa automaton_of_marks(const Regex& regex) {
  using Key = std::pair<std::set<int>, bool>;
  const auto key = [](const Marks& marks) { return Key{marks.positions, marks.at_end}; };
  const auto step = [&](const Key& from, Symbol symbol) {
    return key(move_marks(regex, {from.first, from.second}, symbol));
  };
  return as_nfa(explore(U"ab", key(first_marks(regex)), step, [](const Key& each) {
                  return each.second;
                }).dfa);
}

TEST(SmallRegexes, HaveOneLanguageByAllFiveConstructions) {
  const std::vector<Word> words = all_words(U"ab", 3);
  for (const Regex& regex : all_regexes(7)) {
    SCOPED_TRACE(ascii(regex_text(regex)));
    const Nfa first = thompson(regex, U"ab");
    const LabelledNfa graph = labelled_nfa(regex);
    for (const Nfa& other : {as_nfa(graph, U"ab"), position_automaton(positions_of(regex), U"ab"),
                             as_nfa(derivative_dfa(regex, U"ab").dfa), automaton_of_marks(regex)}) {
      ASSERT_FALSE(shortest_difference(first, other));
    }
    ASSERT_LE(first.size(), 2 * regex_length(regex));
    ASSERT_LE(graph.label.size(), 3 * regex.size() + 2);
    for (const Word& word : words) {
      ASSERT_EQ(graph_matches(graph, word), matches(regex, word));
      ASSERT_EQ(position_vectors(regex, word).back().at_end, matches(regex, word));
      ASSERT_EQ(matches(reversal(regex), reversed(word)), matches(regex, word));
    }
  }
}

TEST(FirstWords, AreThoseThatTryingEveryWordFinds) {
  const std::vector<Word> words = all_words(U"ab", 6);
  for (const Regex& regex : all_regexes(6)) {
    std::vector<Word> due;
    for (const Word& word : words) {
      if (due.size() < 4 && matches(regex, word)) due.push_back(word);
    }
    std::vector<Word> found = first_words(regex, 4);
    std::erase_if(found, [](const Word& word) { return word.size() > 6; });
    ASSERT_EQ(found, due) << ascii(regex_text(regex));
  }
}

TEST(RegexLength, CountsOperatorsAndBrackets) {
  struct Row {
    const char* name;
    Word text;
    int written;
    int needed;
  };
  const std::vector<Row> rows{
      {"the empty word", U"ε", 1, 1},
      {"a dot for concatenation", U"a.b", 3, 3},
      {"brackets that are needed", U"(a+b)*c", 8, 8},
      {"brackets that are not", U"((a))", 5, 1},
      {"an escaped bracket", U"\\(a", 3, 3},
  };
  for (const Row& row : rows) {
    EXPECT_EQ(written_length(row.text), row.written) << row.name;
    EXPECT_EQ(regex_length(parse_regex(row.text)), row.needed) << row.name;
  }
}

TEST(RegexSearch, ReportsTheEndOfEveryFactorThatMatches) {
  for (const Regex& regex : all_regexes(6)) {
    for (const Word text : {U"", U"aababbba", U"bxabxaab"}) {
      ASSERT_EQ(regex_search(regex, U"ab", text), naive_ends(regex, text))
          << ascii(regex_text(regex));
    }
  }
}

// Waiting as little as it does, it may pass over later ends, but never over the first.
TEST(RegexSubsequence, FindsTheFirstEndOfAMatchingSubsequence) {
  for (const Regex& regex : all_regexes(6)) {
    if (regex.nullable()) continue;
    const Nfa nfa = regex_subsequence_nfa(regex, U"abx");
    for (const Word text : {U"axxbxa", U"bbxaab", U"xabxba", U"aaxa"}) {
      int first = 0;
      for (unsigned chosen = 1; first == 0 && chosen < 1U << text.size(); ++chosen) {
        if (matches(regex, picked(text, chosen))) first = static_cast<int>(std::bit_width(chosen));
      }
      const Ends ends = accepted_prefixes(nfa, text);
      ASSERT_EQ(ends.empty() ? 0 : ends[0], first) << ascii(regex_text(regex));
    }
  }
}

}  // namespace
}  // namespace trellis
