#include "catalogue/regex/labelled_nfa/entry.hpp"
#include "catalogue/regex/regex_cases.hpp"
#include "trellis/regex/first_words.hpp"

namespace trellis::grader::labelled_nfa_entry {
namespace {

// A union of `count` symbols, balanced so that it stays within Regex::max_depth.
Regex many_terms(Random& random, int count) {
  if (count == 1) return Regex::of(random.percent(95) ? 'a' : 'b');
  const Regex left = many_terms(random, count / 2);
  return Regex::union_of(left, many_terms(random, count - count / 2));
}

}  // namespace

Input generate(Random& random, Group group, int number) {
  if (group == Group::Large) {  // thousands of vertices in S, each with a way to all the others
    const Regex regex = Regex::concat(Regex::star(many_terms(random, 3000)), Regex::of('c'));
    return word_input({regex, U"abc"},
                      Word(57, 'a') + random.word(U"ab", 2, 2) + (number % 2 == 0 ? U"c" : U"b"));
  }
  const Expression expression = regex_case(random, group, number);
  const std::vector<Word> words = first_words(expression.regex, 12);
  if (!words.empty() && random.percent(40))
    return word_input(expression, words[random.below(static_cast<int>(words.size()))]);
  return word_input(expression, word_for(random, expression, random.between(0, 5)));
}

}  // namespace trellis::grader::labelled_nfa_entry
