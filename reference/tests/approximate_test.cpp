#include <gtest/gtest.h>

#include <random>

#include "small_inputs.hpp"
#include "trellis/automata/simulation.hpp"
#include "trellis/distance/damerau.hpp"
#include "trellis/distance/hamming.hpp"
#include "trellis/distance/trellis.hpp"
#include "trellis/regex/glushkov.hpp"
#include "trellis/regex/syntax.hpp"
#include "trellis/search/problem.hpp"
#include "trellis/search/trie.hpp"

namespace trellis {
namespace {

// Whether `a` becomes `b` by at most k edits of the kinds that the letter R, D or G allows, none of
// them on a symbol that was edited. With `wild`, a ? in `a` is any symbol.
bool is_within(WordView a, WordView b, int k, char letter, bool wild = false) {
  if (k < 0) return false;
  if (a.empty() && b.empty()) return true;
  const auto fits = [&](std::size_t i, std::size_t j) {
    return a[i] == b[j] || (wild && a[i] == '?');
  };
  const auto then = [&](std::size_t i, std::size_t j, int cost) {
    return is_within(a.substr(i), b.substr(j), k - cost, letter, wild);
  };
  if (!a.empty() && !b.empty() && then(1, 1, fits(0, 0) ? 0 : 1)) return true;
  if (letter == 'R') return false;
  if ((!a.empty() && then(1, 0, 1)) || (!b.empty() && then(0, 1, 1))) return true;
  return letter == 'G' && a.size() > 1 && b.size() > 1 && fits(0, 1) && fits(1, 0) && then(2, 2, 1);
}

// Breadth-first over single edits, through words of up to 5 symbols.
std::map<Word, int> true_distances_from(const Word& start) {
  std::map<Word, int> distance{{start, 0}};
  std::vector<Word> queue{start};
  for (std::size_t done = 0; done < queue.size(); ++done) {
    const Word word = queue[done];
    const auto reach = [&](const Word& next) {
      if (next.size() <= 5 && distance.try_emplace(next, distance.at(word) + 1).second)
        queue.push_back(next);
    };
    for (std::size_t at = 0; at <= word.size(); ++at) {
      for (const Word put : {U"", U"a", U"b", U"c"}) {
        for (const std::size_t dropped : {0, 1}) reach(Word(word).replace(at, dropped, put));
      }
      if (at + 1 < word.size()) reach(Word(word).replace(at, 2, reversed(word.substr(at, 2))));
    }
  }
  return distance;
}

TEST(Damerau, IsTheFewestEditsWithAndWithoutTheRestriction) {
  const std::vector<Word> words = all_words(U"abc", 4);
  for (const Word& a : words) {
    const std::map<Word, int> distance = true_distances_from(a);
    for (const Word& b : words) {
      ASSERT_EQ(damerau_table(a, b).back().back(), distance.at(b)) << ascii(a) << " " << ascii(b);
      const int restricted = restricted_table(a, b).back().back();
      ASSERT_TRUE(is_within(a, b, restricted, 'G') && !is_within(a, b, restricted - 1, 'G'));
    }
  }
}

TEST(Hamming, CountsTheDifferencesOfEquallyLongWords) {
  EXPECT_EQ(differing_positions(U"karolin", U"kathrin"), (std::vector{3, 4, 5}));
  EXPECT_EQ(hamming_distance(U"", U""), 0);
  EXPECT_THROW(hamming_distance(U"a", U"ab"), std::invalid_argument);
}

// The last row of the table whose top row is 0.
std::vector<int> search_row(WordView p, WordView text, char letter) {
  const int gap = letter == 'R' ? 100 : 1;
  DistanceTable d(p.size() + 1, std::vector<int>(text.size() + 1));
  for (int i = 1; i <= length(p); ++i) {
    d[i][0] = i * gap;
    for (int j = 1; j <= length(text); ++j) {
      d[i][j] = std::min({d[i - 1][j] + gap, d[i][j - 1] + gap,
                          d[i - 1][j - 1] + (p[i - 1] == text[j - 1] ? 0 : 1)});
      if (letter == 'G' && i > 1 && j > 1 && p[i - 1] == text[j - 2] && p[i - 2] == text[j - 1])
        d[i][j] = std::min(d[i][j], d[i - 2][j - 2] + 1);
    }
  }
  return d.back();
}

TEST(Trellises, AgreeWithTheTable) {
  const Word alphabet = Word(U"ab") + other_symbol;
  struct Row {
    const char* name;
    char letter;
    Trellis (*build)(WordView, int, const Word&);
  };
  const std::vector<Row> rows{
      {"Hamming", 'R', hamming_trellis},
      {"improved Hamming", 'R', improved_hamming_trellis},
      {"Levenshtein", 'D', levenshtein_trellis},
      {"Damerau", 'G', damerau_trellis},
  };
  const std::vector<Word> texts = all_words(U"abc", 6, 6);
  for (const Word& p : all_words(U"ab", 4, 1)) {
    for (int k = 0; k <= length(p) + 1; ++k) {
      for (const Row& row : rows) {
        const Trellis trellis = row.build(p, k, alphabet);
        for (const Word& text : texts) {
          std::map<int, int> due;
          for (int end = 0; const int distance : search_row(p, text, row.letter))
            due[end++] = distance;
          std::erase_if(due, [&](const auto& cell) { return cell.first == 0 || cell.second > k; });
          ASSERT_EQ(approximate_matches(trellis, text), due)
              << row.name << ", k = " << k << ": " << ascii(p) << " in " << ascii(text);
        }
      }
    }
  }
}

TEST(Trellises, OfHammingHaveTheLecturesSizeAndTheImprovedOneLevel) {
  for (int m = 1; m <= 12; ++m) {
    for (int k = 0; k <= m; ++k)
      EXPECT_EQ(hamming_trellis(Word(m, 'a'), k, U"ab").nfa.size(), (k + 1) * (m + 1 - k / 2.0));
  }
  const Trellis improved = improved_hamming_trellis(U"aba", 3, U"ab");
  for (const Word& word : all_words(U"ab", 3, 3)) {
    for (const State state : path_ends(improved.nfa, 0, word)) {
      EXPECT_TRUE(!improved.nfa.finals.contains(state) ||
                  improved.level[state] == hamming_distance(U"aba", word));
    }
  }
}

// An item as the definition has it: a list of words, with no automaton.
struct ListedItem {
  std::set<Word> words;
  int k = 0;
};

std::set<Word> parts_of(const std::vector<Word>& words, const Problem& problem, int min_length) {
  if (problem.integrity == 'F') return {words.begin(), words.end()};
  std::set<Word> parts;
  for (const Word& word : words) {
    for (unsigned chosen = 1; chosen < 1U << word.size(); ++chosen) {
      if (std::popcount(chosen) >= min_length && (problem.nature == 'Q' || is_one_run(chosen)))
        parts.insert(picked(word, chosen));
    }
  }
  return parts;
}

// Every way to choose the symbols of an occurrence of each item, each after those before.
Ends ends_by_definition(const Problem& problem, const std::vector<ListedItem>& items,
                        WordView text) {
  std::set<int> ends{0};
  for (const ListedItem& item : items) {
    const int earliest = ends.empty() ? length(text) : *ends.begin();
    ends.clear();
    for (unsigned chosen = 1; chosen < 1U << text.size(); ++chosen) {
      const auto end = static_cast<int>(std::bit_width(chosen));
      if (ends.contains(end) || std::countr_zero(chosen) < earliest ||
          (problem.nature == 'S' && !is_one_run(chosen)))
        continue;
      const Word occurrence = picked(text, chosen);
      const auto is_near = [&](const Word& word) {
        return is_within(word, occurrence, problem.matching == 'E' ? 0 : item.k, problem.matching,
                         problem.importance == 'D');
      };
      if (std::ranges::any_of(item.words, is_near)) ends.insert(end);
    }
  }
  return {ends.begin(), ends.end()};
}

// Every word of up to 9 symbols that these match has all the parts that can matter in 5 symbols.
std::vector<std::pair<Regex, std::vector<Word>>> regexes_with_their_words() {
  std::vector<std::pair<Regex, std::vector<Word>>> regexes;
  for (const Word text :
       {U"ab*", U"a?b+bb", U"(ab)?a", U"b*", U"ba*?", U"a∅+bab", U"(a+ε)(b+?)a"}) {
    regexes.emplace_back(parse_regex(text), all_words(U"ab?", 9));
    std::erase_if(regexes.back().second,
                  [&](const Word& word) { return !matches(regexes.back().first, word); });
  }
  return regexes;
}

TEST(SearchProblems, All192AgreeWithTheDefinition) {
  const Word alphabet = Word(U"?ab") + other_symbol;
  const std::vector<Word> patterns = all_words(U"ab?", 4, 2);
  const std::vector<Word> texts = all_words(U"abc?", 5, 3);
  const auto regexes = regexes_with_their_words();
  std::mt19937 random(1);  // NOLINT(cert-msc32-c, cert-msc51-cpp)
  std::set<std::string> codes;
  int with_matches = 0;
  for (const Problem& problem : all_problems()) {
    codes.insert(problem.code());
    for (int round = 0; round < 20; ++round) {
      std::vector<SearchItem> items;
      std::vector<ListedItem> listed;
      while (items.size() < (problem.instances == 'S' ? 2U : 1U)) {
        std::vector<Word> words{patterns[random() % patterns.size()]};
        if (problem.number == 'F') words.push_back(patterns[random() % patterns.size()]);
        SearchItem& item = items.emplace_back(
            SearchItem{as_nfa(trie_of(words), alphabet), round % 3, 1 + round / 3 % 3});
        if (problem.number == 'I') {
          const auto& [regex, language] = regexes[random() % regexes.size()];
          item.nfa = position_automaton(positions_of(regex), alphabet);
          words = language;
        }
        listed.push_back({parts_of(words, problem, item.min_length), item.k});
      }
      const Nfa nfa = problem_nfa(problem, items);
      for (int i = 0; i < 10; ++i) {
        const Word& text = texts[random() % texts.size()];
        const Ends due = ends_by_definition(problem, listed, text);
        ASSERT_EQ(accepted_prefixes(nfa, text), due)
            << problem.code() << " " << round << " " << ascii(text);
        with_matches += due.empty() ? 0 : 1;
      }
    }
  }
  EXPECT_EQ(codes.size(), 192U);
  EXPECT_GT(with_matches, 192 * 100);
}

TEST(SearchProblems, MayStartAfreshAfterEachEnd) {
  const Nfa search = problem_nfa({}, {{as_nfa(trie_of({U"aa"}), U"a")}});
  EXPECT_EQ(non_overlapping_ends(search, U"aaaaa"), (Ends{2, 4}));
}

}  // namespace
}  // namespace trellis
