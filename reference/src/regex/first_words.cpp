// The definition of a regex's language, operator by operator, with every set cut down to its first
// words as soon as it is made. That keeps the sets finite, even that of a star.
#include "trellis/regex/first_words.hpp"

#include <set>

namespace trellis {
namespace {

// Length comes first. In dictionary order a*b would have no first word: b, ab, aab, … descend.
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

// The star. After r passes, `words` has the first words of at most r rounds. A pass that changes
// nothing would do the same again, so it is the last. It has to come: once the set is full it only
// trades words for earlier ones, and each word has finitely many before it.
Words rounds_of(const Words& inside, std::size_t count) {
  Words words{U""};
  while (true) {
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
    case Regex::Kind::Concat: {
      // If u is not among the first `count` on the left, that many words u'v come before uv.
      // Likewise on the right.
      const Words left = first_of(regex.left(), count);
      const Words right = first_of(regex.right(), count);
      return cut_to(count, products(left, right));
    }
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
