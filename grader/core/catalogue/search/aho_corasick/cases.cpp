#include <set>

#include "catalogue/search/aho_corasick/entry.hpp"
#include "catalogue/search/search_cases.hpp"

namespace trellis::grader::aho_corasick_entry {
namespace {

// Too many keywords to search for one by one, and one so long that no position can walk the trie
// alone.
Input large_input(Random& random) {
  std::set<Word> words;
  while (words.size() < 5000) words.insert(random.word(U"ab", 20, 24));
  Patterns patterns{{words.begin(), words.end()}};
  Word text = text_around(random, patterns.words, U"ab", 150'000);
  patterns.words.push_back(Word(19'999, 'a') + U"c");
  return {{"patterns", patterns}, {"text", text + Word(149'999, 'a') + U"c"}};
}

}  // namespace

Input generate(Random& random, Group group, int number) {
  return group == Group::Large ? large_input(random) : dictionary_case(random, group, number);
}

}  // namespace trellis::grader::aho_corasick_entry
