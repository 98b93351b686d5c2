#include "catalogue/regex/regex_cases.hpp"
#include "catalogue/regex/regex_parse/entry.hpp"
#include "trellis/regex/first_words.hpp"
#include "trellis/regex/syntax.hpp"

namespace trellis::grader::regex_parse_entry {
namespace {

using Kind = Regex::Kind;

// A parser with the operators ranked wrongly: union binds tighter than concatenation if
// `union_first`, and otherwise a star takes all the factors before it.
class Misreader {
 public:
  Misreader(const Input& input, bool union_first)
      : tokens_(tokens_of(regex_source_of(input))), union_first_(union_first) {
    std::erase_if(tokens_,
                  [](const Word& token) { return token.find_first_of(U". \t\r\n\u00a0") == 0; });
    tokens_.emplace_back(U")");  // so that the text ends as a bracket does
  }

  Regex whole() { return union_first_ ? product() : sum(); }

 private:
  Regex sum() {
    Regex regex = union_first_ ? iteration() : product();
    while (take(U"+")) regex = Regex::union_of(regex, union_first_ ? iteration() : product());
    return regex;
  }

  Regex product() {
    Regex regex = union_first_ ? sum() : atom();
    while (tokens_[at_] != U")" && tokens_[at_] != U"+")
      regex = take(U"*") ? Regex::star(regex) : Regex::concat(regex, union_first_ ? sum() : atom());
    return regex;
  }

  Regex iteration() {
    Regex regex = atom();
    while (take(U"*")) regex = Regex::star(regex);
    return regex;
  }

  Regex atom() {
    if (!take(U"(")) return parse_regex(tokens_[at_++]);
    Regex regex = whole();
    ++at_;
    return regex;
  }

  bool take(WordView token) {
    if (tokens_[at_] != token) return false;
    ++at_;
    return true;
  }

  std::vector<Word> tokens_;
  bool union_first_;
  std::size_t at_ = 0;
};

Answer with_union_first(const Input& input) { return Misreader(input, true).whole(); }

Answer with_stars_on_products(const Input& input) { return Misreader(input, false).whole(); }

int concatenations(const Regex& regex) {
  if (regex.kind() == Kind::Star) return concatenations(regex.inside());
  if (regex.kind() != Kind::Union && regex.kind() != Kind::Concat) return 0;
  return (regex.kind() == Kind::Concat ? 1 : 0) + concatenations(regex.left()) +
         concatenations(regex.right());
}

Answer without_concatenations(const Input& input) {
  return length_answer(typed_length(input) - concatenations(input.regex()));
}

Answer without_brackets(const Input& input) {
  return length_answer(static_cast<int>(input.regex().size()));
}

std::vector<Symptom> nullable_by(const Rules& rules) {
  return {{&nullable_part,
           [=](const Input& in) { return nullable_answer(rules.nullable(in.regex())); }}};
}

Answer without_the_empty_word(const Input& input) {
  std::vector<Word> words =
      first_words(input.regex(), input.number("count") + (input.regex().nullable() ? 1 : 0));
  std::erase(words, Word());
  return words_list(words);
}

}  // namespace

std::vector<Mistake> mistakes() {
  return {
      {"union-binds-tighter",
       "letting + bind tighter than concatenation",
       "As in arithmetic, a + bc is a + (bc).",
       {{&tree_part, with_union_first}}},
      {"star-takes-product",
       "applying a star to all the factors before it",
       "The star binds tightest: in ab* only the b is repeated.",
       {{&tree_part, with_stars_on_products}}},
      {"concatenation-not-counted",
       "not counting concatenation",
       "It is an operator even where no dot is written.",
       {{&length_part, without_concatenations}}},
      {"brackets-not-counted",
       "not counting brackets",
       "They are gone from the tree, but d(E) is about the regex as it is written.",
       {{&length_part, without_brackets}}},
      star_not_nullable(nullable_by),
      {"empty-word-left-out",
       "leaving the empty word out of the list",
       "If the regex is nullable, its very first word has no symbol.",
       {{&words_part, without_the_empty_word}}},
  };
}

}  // namespace trellis::grader::regex_parse_entry
