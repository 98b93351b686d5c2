#include "trellis/regex/first_words.hpp"

#include <set>

namespace trellis {
namespace {

struct Earlier {
  bool operator()(const Word& a, const Word& b) const {
    return a.size() != b.size() ? a.size() < b.size() : a < b;
  }
};
using Words = std::set<Word, Earlier>;

Words cut_to(std::size_t count, Words words) {
  while (words.size() > count) words.erase(std::prev(words.end()));
  return words;
}

Words products(const Words& left, const Words& right) {
  Words words;
  for (const Word& u : left) {
    for (const Word& v : right) words.insert(u + v);
  }
  return words;
}

Words rounds_of(const Words& inside, std::size_t count) {
  for (Words words{U""};;) {
    Words more = products(words, inside);
    more.insert(words.begin(), words.end());
    more = cut_to(count, more);
    if (more == words) return words;
    words = more;
  }
}

Words first_of(const Regex& regex, std::size_t count) {
  switch (regex.kind()) {
    case Regex::Kind::EmptySet:
      break;
    case Regex::Kind::Epsilon:
      return {U""};
    case Regex::Kind::Literal:
      return {Word(1, regex.symbol())};
    case Regex::Kind::Union: {
      Words words = first_of(regex.left(), count);
      words.merge(first_of(regex.right(), count));
      return cut_to(count, words);
    }
    case Regex::Kind::Concat:
      return cut_to(count, products(first_of(regex.left(), count), first_of(regex.right(), count)));
    case Regex::Kind::Star:
      return rounds_of(first_of(regex.inside(), count), count);
  }
  return {};
}

}  // namespace

std::vector<Word> first_words(const Regex& regex, int count) {
  if (count < 1) return {};
  const Words words = first_of(regex, count);
  return {words.begin(), words.end()};
}

}  // namespace trellis
