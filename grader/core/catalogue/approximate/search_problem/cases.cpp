#include <algorithm>

#include "catalogue/approximate/distance_cases.hpp"
#include "catalogue/approximate/search_problem/entry.hpp"
#include "catalogue/regex/regex_cases.hpp"
#include "catalogue/search/search_cases.hpp"
#include "trellis/regex/first_words.hpp"

namespace trellis::grader::search_problem_entry {
namespace {

// The word itself, misspelt, and with its first two symbols swapped.
void add_examples(Random& random, const Word& word, std::vector<Word>& examples) {
  examples.push_back(word);
  examples.push_back(misspelt(random, word, U"abc", 1) + word[0]);
  examples.push_back(word.substr(1, 1) + word[0] +
                     word.substr(std::min<std::size_t>(2, word.size())));
}

// Adds to `examples` what the text is to be made of.
QueryItem random_item(Random& random, const Problem& problem, Group group,
                      std::vector<Word>& examples) {
  const Word symbols = problem.importance == 'D' || random.percent(10) ? U"aabbc?" : U"abc";
  const int longest = problem.instances == 'S' || problem.number == 'F' ? 4 : 5;
  QueryItem item{Pattern{random.word(symbols, group == Group::Edge ? 1 : 3, longest)},
                 random.percent(80) ? 1 : 2 * random.below(2), random.between(1, 3)};
  Patterns words{{std::get<Pattern>(item.sought).word}};
  if (problem.number == 'F') {
    for (int more = random.between(1, 2); more > 0; --more)
      add_pattern(words, random.word(symbols, 2, 3));
    item.sought = words;
  } else if (problem.number == 'I') {
    Regex regex =
        random_regex(random, symbols, random.between(2, 7), group == Group::Edge ? 30 : 5);
    for (const Symbol symbol : random.word(symbols, 0, 2))
      regex = Regex::concat(regex, Regex::of(symbol));
    item.sought = Expression{regex, alphabet_of(regex)};
    for (const Word& word : first_words(regex, 5)) add_pattern(words, word);
  }
  for (const Word& word : words.words) add_examples(random, word, examples);
  return item;
}

}  // namespace

// The Small cases go through all the codes: 77 and 192 have no common factor, and so long a
// stride changes several letters from one case to the next.
Input generate(Random& random, Group group, int number) {
  static const std::vector<Problem> problems = all_problems();
  Query query{problems[group == Group::Small ? number * 77 % 192 : random.below(192)]};
  std::vector<Word> examples;
  const int items = query.problem.instances == 'O' ? 1
                    : group == Group::Edge         ? random.between(1, 3)
                                                   : 2;
  while (std::ssize(query.items) < items)
    query.items.push_back(random_item(random, query.problem, group, examples));
  const int size = group == Group::Large  ? 400
                   : group == Group::Edge ? random.between(0, 5)
                                          : random.between(7, 14);
  Word text = text_around(random, examples, U"abcxx", size);
  for (Symbol& symbol : text)
    symbol = symbol == '?' && random.percent(80) ? random.symbol(U"abcx") : symbol;
  return problem_input(query, text);
}

}  // namespace trellis::grader::search_problem_entry
