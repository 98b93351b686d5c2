#include "catalogue/search/search_cases.hpp"

#include <algorithm>

#include "formats/unicode.hpp"
#include "trellis/automata/simulation.hpp"

namespace trellis::grader {
namespace {

Word repeated(const Word& word, int times) {
  Word result;
  for (int i = 0; i < times; ++i) result += word;
  return result;
}

Input edge_search(Random& random, int number) {
  const Word alphabet = random.alphabet(2, 3);
  const Word pattern = random.word(alphabet, 2, 4);
  const Word noise = random.word(alphabet, 1, 6);
  const Word one = pattern.substr(0, 1);
  switch (number % 12) {
    case 0:
      return search_input(pattern, U"");
    case 1:
      return search_input(pattern, pattern.substr(1));
    case 2:
      return search_input(pattern, pattern);
    case 3:
      return search_input(one, noise + one);
    case 4:  // a match at every position
      return search_input(repeated(one, length(pattern)), repeated(one, length(pattern + noise)));
    case 5:
      return search_input(pattern, pattern + noise);
    case 6:
      return search_input(pattern, noise + pattern);
    case 7:  // no symbol in common
      return search_input(pattern, random.word(U"XYZ", 6, 14));
    case 8:  // periodic, so matches overlap
      return search_input(repeated(pattern, 2) + one, repeated(pattern, 4));
    case 9:  // the last symbol stands nowhere else in the pattern
      return search_input(pattern + U"#", noise + U"#" + pattern + U"#" + noise);
    case 10:  // only the first symbol differs
      return search_input(U"#" + pattern, repeated(pattern, 3));
    default: {
      const Word mixed = random.word(U"aA 0~!", 2, 4);
      return search_input(mixed, text_around(random, {mixed}, U"aA 0~!", 14));
    }
  }
}

}  // namespace

Input search_input(const Word& pattern, const Word& text) {
  return {{"pattern", Pattern{pattern}}, {"text", text}};
}

Word text_around(Random& random, const std::vector<Word>& patterns, const Word& alphabet,
                 int size) {
  Word text;
  while (length(text) < size) {
    const Word& pattern = patterns[random.below(static_cast<int>(patterns.size()))];
    const int choice = random.below(10);
    if (choice < 3) {
      text += pattern;
    } else if (choice < 6) {
      text += pattern.substr(random.below(length(pattern)));
    } else {
      text += random.word(alphabet, 1, 3);
    }
  }
  return text.substr(0, size);
}

Input search_case(Random& random, Group group, int number) {
  if (group == Group::Edge) return edge_search(random, number);
  const bool large = group == Group::Large;
  const Word alphabet = large && number % 2 == 0 ? random.alphabet(20, 26) : random.alphabet(2, 4);
  const Word pattern = large ? random.word(alphabet, 12, 40) : random.word(alphabet, 2, 6);
  const int size = large ? random.between(4000, 8000) : random.between(length(pattern), 24);
  return search_input(pattern, text_around(random, {pattern}, alphabet + U"_", size));
}

Input dictionary_case(Random& random, Group group, int number) {
  const bool large = group == Group::Large;
  const Input first = search_case(random, group, number);
  const Word alphabet = alphabet_of(first.word("pattern") + (group == Group::Edge ? U"" : U"ab"));
  Patterns patterns{{first.word("pattern")}};
  for (int more = large ? 20 : random.between(0, 3); more > 0; --more) {
    const Word& known = patterns.words[random.below(static_cast<int>(patterns.words.size()))];
    const Word fresh = large ? random.word(alphabet, 5, 12) : random.word(alphabet, 2, 4);
    const int choice = length(known) > (large ? 20 : 5) ? 0 : random.below(5);
    const std::vector<Word> options{fresh, fresh, fresh.substr(1) + known, known + fresh.substr(1),
                                    known.substr(1) + fresh[0]};
    add_pattern(patterns, options[choice]);
  }
  const Word& text = first.word("text");
  if (group == Group::Edge) return {{"patterns", patterns}, {"text", text}};
  return {{"patterns", patterns},
          {"text", text_around(random, patterns.words, alphabet + U"_", length(text))}};
}

Input keywords_signature() {
  return Input{{"patterns", Patterns{}}, alphabet_field(), {"text", Word{}, Presence::Optional}}
      .settled_by(settle_alphabet);
}

Input keywords_case(Random& random, Group group, int number, int most_large, int longest_large) {
  Patterns patterns;
  if (group == Group::Large) {
    const Word symbols = random.alphabet(2, 4);
    for (int i = 0; i < most_large; ++i)
      add_pattern(patterns, random.word(symbols, 3, longest_large));
  } else {
    patterns = dictionary_case(random, group, number).patterns();
  }
  const Word alphabet = alphabet_of(symbols_of(patterns) + (random.percent(50) ? U"z" : U""));
  return Input{{"patterns", patterns}, alphabet_field(alphabet)}.settled_by(settle_alphabet);
}

Field alphabet_field(const Word& symbols) {
  return {"alphabet", Alphabet{symbols}, Presence::Defaulted};
}

void settle_alphabet(Input& input) {
  const Word own =
      alphabet_of(input.has("pattern") ? input.word("pattern") : symbols_of(input.patterns()));
  if (input.alphabet().empty()) input = input.with(alphabet_field(own + other_symbol));
  if (const std::size_t at = own.find_first_not_of(input.alphabet()); at != Word::npos) {
    throw Objection{"alphabet", "a pattern uses " + in_quotes(symbol_key(own[at])) +
                                    ", which the alphabet lacks; add it"};
  }
}

}  // namespace trellis::grader
