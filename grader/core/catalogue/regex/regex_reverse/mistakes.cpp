#include "catalogue/regex/regex_reverse/entry.hpp"

namespace trellis::grader::regex_reverse_entry {
namespace {

using Kind = Regex::Kind;

// The reversal that does not go into the operands of one operator.
Regex stopping_at(Kind kind, const Regex& regex) {
  const auto operand = [&](const Regex& inner) {
    return regex.kind() == kind ? inner : stopping_at(kind, inner);
  };
  if (regex.kind() == Kind::Star) return Regex::star(operand(regex.inside()));
  if (regex.kind() == Kind::Union)
    return Regex::union_of(operand(regex.left()), operand(regex.right()));
  return regex.kind() == Kind::Concat ? Regex::concat(operand(regex.right()), operand(regex.left()))
                                      : regex;
}

std::vector<Symptom> not_entering(Kind kind) {
  return {{&reversal_part, [=](const Input& in) { return stopping_at(kind, in.regex()); }}};
}

Answer unchanged(const Input& input) { return input.regex(); }

}  // namespace

std::vector<Mistake> mistakes() {
  return {
      {"factors-not-swapped",
       "keeping the factors in their order",
       "Read backwards, a word of EF begins with what F matched.",
       {{&reversal_part, unchanged}}},
      {"factors-not-reversed", "swapping two factors without reversing them",
       "Each factor's own words are read backwards too.", not_entering(Kind::Concat)},
      {"star-not-entered", "leaving E* as it is",
       "The order of the rounds does not matter, but that of the symbols in a round does.",
       not_entering(Kind::Star)},
      {"union-not-entered", "leaving the terms of a union as they are",
       "The order of the terms does not matter, but each has words of its own to reverse.",
       not_entering(Kind::Union)},
  };
}

}  // namespace trellis::grader::regex_reverse_entry
