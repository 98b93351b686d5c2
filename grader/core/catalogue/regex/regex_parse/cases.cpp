#include "catalogue/regex/regex_cases.hpp"
#include "catalogue/regex/regex_parse/entry.hpp"
#include "trellis/regex/syntax.hpp"

namespace trellis::grader::regex_parse_entry {
namespace {

using Kind = Regex::Kind;

// With a dot, a space or a spare pair of brackets here and there.
Word as_typed(Random& random, const Regex& regex, bool in_brackets) {
  const auto operand = [&](const Regex& inner) {
    const bool binds_less =
        inner.kind() == Kind::Union || (inner.kind() == Kind::Concat && regex.kind() == Kind::Star);
    return as_typed(random, inner,
                    (binds_less && regex.kind() != Kind::Union) || random.percent(5));
  };
  Word text = regex_text(regex);
  if (regex.kind() == Kind::Star) text = operand(regex.inside()) + U"*";
  if (regex.kind() == Kind::Union || regex.kind() == Kind::Concat) {
    text = operand(regex.left());
    if (random.percent(8)) text += ' ';
    if (regex.kind() == Kind::Union || random.percent(12))
      text += regex.kind() == Kind::Union ? '+' : '.';
    text += operand(regex.right());
  }
  return in_brackets ? U"(" + text + U")" : text;
}

}  // namespace

Input generate(Random& random, Group group, int number) {
  Regex regex = regex_case(random, group, number).regex;
  // A symbol that has to be escaped.
  if (group == Group::Edge && number % 6 == 5)
    regex = Regex::concat(Regex::of(random.symbol(U"+*(). \\")), regex);
  // Words so long that trying all the shorter ones takes too long.
  if (group == Group::Large)
    regex = Regex::concat(regex, parse_regex(random.word(U"wxyz", 20, 20)));
  const Word text = as_typed(random, regex, random.percent(5));
  return source_input(regex_source(Syntax::Lecture, text),
                      group == Group::Large ? 20 : random.between(3, 6));
}

}  // namespace trellis::grader::regex_parse_entry
