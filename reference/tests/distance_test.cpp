#include <gtest/gtest.h>

#include "small_inputs.hpp"
#include "trellis/distance/levenshtein.hpp"

namespace trellis {
namespace {

// No table at all: breadth-first search among the words, one edit at a time.
std::map<Word, int> distances_from(const Word& start, WordView alphabet, int longest) {
  std::map<Word, int> distance{{start, 0}};
  std::vector<Word> queue{start};
  for (std::size_t i = 0; i < queue.size(); ++i) {
    const Word word = queue[i];
    const auto reach = [&](const Word& next) {
      if (length(next) <= longest && distance.emplace(next, distance[word] + 1).second)
        queue.push_back(next);
    };
    for (std::size_t at = 0; at <= word.size(); ++at) {
      reach(Word(word).erase(at, 1));
      for (const Symbol symbol : alphabet) {
        reach(Word(word).insert(at, 1, symbol));
        reach(Word(word).replace(at, 1, 1, symbol));
      }
    }
  }
  return distance;
}

void expect_script_of_cost(const Word& a, const Word& b, int cost) {
  Word made;
  std::size_t read = 0;
  for (const Edit edit : edit_script(a, b)) {
    if (edit == Edit::Keep) made += a.at(read);
    if (edit == Edit::Replace || edit == Edit::Insert) made += b.at(made.size());
    if (edit != Edit::Insert) ++read;
    if (edit != Edit::Keep) --cost;
  }
  EXPECT_EQ(made, b);
  EXPECT_EQ(read, a.size());
  EXPECT_EQ(cost, 0);
}

TEST(Levenshtein, AgreesWithASearchAmongWords) {
  const auto words = all_words(U"abc", 4);
  std::map<Word, std::map<Word, int>> truth;
  for (const Word& a : words) truth[a] = distances_from(a, U"abc", 5);
  for (const Word& a : words) {
    for (const Word& b : words) {
      ASSERT_EQ(levenshtein_distance(a, b), truth[a][b]);
      expect_script_of_cost(a, b, truth[a][b]);
      DistanceTable table(a.size() + 1);
      for (std::size_t i = 0; i <= a.size(); ++i) {
        for (std::size_t j = 0; j <= b.size(); ++j)
          table[i].push_back(truth[a.substr(0, i)][b.substr(0, j)]);
      }
      ASSERT_EQ(levenshtein_table(a, b), table);
    }
  }
}

}  // namespace
}  // namespace trellis
