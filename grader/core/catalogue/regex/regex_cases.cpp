#include "catalogue/regex/regex_cases.hpp"

#include <array>

#include "catalogue/search/search_cases.hpp"
#include "trellis/regex/derivative.hpp"
#include "trellis/regex/first_words.hpp"
#include "trellis/regex/syntax.hpp"

namespace trellis::grader {
namespace {

// X and Y stand for random symbols.
constexpr std::array<WordView, 24> edge_regexes{
    U"∅",      U"ε",        U"X",      U"∅*",       U"ε*",         U"X**",   U"X∅",       U"εX",
    U"X+∅",    U"(X+ε)Y",   U"X*Y",    U"X*X",      U"X*Y*",       U"(XY)*", U"X+X",      U"XY+XX",
    U"(X+ε)*", U"(X*Y*)*X", U"X*X*X*", U"(X*+Y*)*", U"((X*Y)*X)*", U"XYYX",  U"(X+Y)*XY", U"∅X*+Y"};

Expression edge_regex(Random& random, int number) {
  const Word alphabet = random.alphabet(2, 2);
  Word text(edge_regexes[number % edge_regexes.size()]);
  const int x = random.below(2);
  std::ranges::replace(text, U'X', alphabet[x]);
  std::ranges::replace(text, U'Y', alphabet[1 - x]);
  return {parse_regex(text), alphabet};
}

}  // namespace

Expression regex_case(Random& random, Group group, int number) {
  if (group == Group::Edge) return edge_regex(random, number);
  const Word alphabet = random.alphabet(2, 3);
  const int size = group == Group::Large ? random.between(30, 60) : random.between(3, 14);
  return {random_regex(random, alphabet, size, 8), alphabet};
}

Input regex_alone(Random& random, Group group, int number) {
  return regex_input(regex_case(random, group, number));
}

Word word_for(Random& random, const Expression& expression, int symbols) {
  Word word;
  while (length(word) < symbols) {
    word += random.symbol(expression.alphabet);
    for (int retries = 4; retries > 0; --retries) {
      if (derivative(expression.regex, word).kind() != Regex::Kind::EmptySet) break;
      word.back() = random.symbol(expression.alphabet);
    }
  }
  return word;
}

Word text_for(Random& random, const Expression& expression, int size) {
  Patterns words{{expression.alphabet}};
  for (const Word& word : first_words(expression.regex, 8)) add_pattern(words, word);
  return text_around(random, words.words, expression.alphabet + U"_", size);
}

void call_with_alphabet(const Input& input, Request& request) {
  request.call(input.expression(), input.alphabet());
}

std::size_t edges_out_of(const Nfa& nfa, State state) {
  std::size_t edges = nfa.epsilon[state].size();
  for (const auto& [symbol, targets] : nfa.next[state]) edges += targets.size();
  return edges;
}

Regex rewritten(const Regex& regex, Regex (*change)(const Regex&)) {
  if (regex.kind() == Regex::Kind::Star)
    return change(Regex::star(rewritten(regex.inside(), change)));
  if (regex.kind() != Regex::Kind::Union && regex.kind() != Regex::Kind::Concat)
    return change(regex);
  const auto combine = regex.kind() == Regex::Kind::Union ? Regex::union_of : Regex::concat;
  return change(combine(rewritten(regex.left(), change), rewritten(regex.right(), change)));
}

Regex star_as_plus(const Regex& regex) {
  return regex.kind() == Regex::Kind::Star ? Regex::concat(regex.inside(), regex) : regex;
}

Regex star_as_option(const Regex& regex) {
  return regex.kind() == Regex::Kind::Star ? Regex::union_of(regex.inside(), Regex::epsilon())
                                           : regex;
}

bool Rules::nullable(const Regex& regex) const {
  if (star_is_nullable && concat_needs_both) return regex.nullable();
  switch (regex.kind()) {
    case Regex::Kind::Star:
      return star_is_nullable || nullable(regex.inside());
    case Regex::Kind::Concat:
      if (concat_needs_both) return nullable(regex.left()) && nullable(regex.right());
      [[fallthrough]];
    case Regex::Kind::Union:
      return nullable(regex.left()) || nullable(regex.right());
    default:
      return regex.nullable();
  }
}

Regex Rules::derive(const Regex& regex, Symbol symbol) const {
  if (regex.size() > 200'000) throw LimitExceeded("a derivative is too large");
  switch (regex.kind()) {
    case Regex::Kind::Literal:
      return regex.symbol() == symbol ? Regex::epsilon() : Regex::empty_set();
    case Regex::Kind::Union:
      return Regex::union_of(derive(regex.left(), symbol), derive(regex.right(), symbol));
    case Regex::Kind::Concat: {
      const Regex first = Regex::concat(derive(regex.left(), symbol), regex.right());
      const bool both = second_factor == Second::Always ||
                        (second_factor == Second::IfNullable && nullable(regex.left()));
      return both ? Regex::union_of(first, derive(regex.right(), symbol)) : first;
    }
    case Regex::Kind::Star: {
      const Regex inside = derive(regex.inside(), symbol);
      return star_repeats ? Regex::concat(inside, regex) : inside;
    }
    default:
      return Regex::empty_set();
  }
}

Mistake nullable_concat_forgotten(SymptomsOf symptoms) {
  return {"nullable-concat-forgotten", "forgetting the nullable case of a concatenation",
          "If E can match the empty word, the first symbol of a word of EF may belong to F.",
          symptoms({.second_factor = Rules::Second::Never})};
}

Mistake star_not_repeated(SymptomsOf symptoms) {
  return {"star-not-repeated", "dropping the star in the derivative of E*",
          "When the first round of E* is finished, any number of further rounds may follow.",
          symptoms({.star_repeats = false})};
}

Mistake star_not_nullable(SymptomsOf symptoms) {
  return {"star-not-nullable", "taking E* for nullable only if E is",
          "How many rounds of E does E* ask for, at the least?",
          symptoms({.star_is_nullable = false})};
}

Mistake star_cannot_skip(std::vector<Symptom> symptoms) {
  return {"star-cannot-skip", "having no way past a star",
          "E* also matches with no round of E at all.", std::move(symptoms)};
}

}  // namespace trellis::grader
