#include "catalogue/entries.hpp"
#include "catalogue/parts.hpp"
#include "catalogue/regex/regex_cases.hpp"
#include "catalogue/regex/regex_working.hpp"
#include "paper/automaton_questions.hpp"
#include "trellis/regex/equivalence.hpp"
#include "trellis/regex/reverse.hpp"

namespace trellis::grader {
namespace {

using Kind = Regex::Kind;
constexpr const char* function = "reverse_regex";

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
  return {{function, [=](const Input& in) { return stopping_at(kind, in.regex()); }}};
}

// Mostly a language that is not its own reversal.
Input generate(Random& random, Group group, int number) {
  Expression expression = regex_case(random, group, number);
  for (int tries = 3; group == Group::Small && tries > 0 &&
                      !shortest_difference(expression.regex, reversal(expression.regex));
       --tries) {
    expression = regex_case(random, group, number);
  }
  return regex_input(expression);
}

Steps steps(const Input& input) {
  Figure table{.has_header = true, .rows = {{{"E"}, {"reversed"}, {}}}};
  for (const Subtree& part : subtrees_of(input.regex())) {
    if (part.regex.size() == 1) continue;
    table.rows.push_back(
        {{regex_phrase(part.regex)},
         {regex_phrase(reversal(part.regex))},
         {part.regex.kind() == Kind::Concat ? "the two factors change places" : ""}});
  }
  return {{"The subtrees",
           {Paragraph{"A symbol is its own reversal. Each operator takes the reversals of its "
                      "operands, and a concatenation swaps them."},
            SideBySide{table}},
           {part_figure("regex-reverse", 0, input)}}};
}

}  // namespace

Construction regex_reverse_entry() {
  return {
      .id = "regex-reverse",
      .signature = regex_input(),
      .solve =
          [](const Input& in) {
            return Data::map({{"regex", regex_data(reversal(in.regex()))}});
          },
      .generate = generate,
      .parts = {{.function = function,
                 .title = "the reversed regex",
                 .read = read_regex_answer,
                 .expected = [](const Input& in) { return reversal(in.regex()); },
                 .judge = same_language}},
      .mistakes =
          {
              {"factors-not-swapped",
               "keeping the factors in their order",
               "Read backwards, a word of EF begins with what F matched.",
               {{function, [](const Input& in) { return in.regex(); }}}},
              {"factors-not-reversed", "swapping two factors without reversing them",
               "Each factor's own words are read backwards too.", not_entering(Kind::Concat)},
              {"star-not-entered", "leaving E* as it is",
               "The order of the rounds does not matter, but that of the symbols in a round does.",
               not_entering(Kind::Star)},
              {"union-not-entered", "leaving the terms of a union as they are",
               "The order of the terms does not matter, but each has words of its own to reverse.",
               not_entering(Kind::Union)},
          },
      .regex_keys = {"regex"},
      .paper = {saying(
                    std::string("Write a regex for the words of this one, each read backwards. ") +
                    notation),
                {regex_question(function, 1)},
                [](const Input& in) {
                  return shortest_difference(in.regex(), reversal(in.regex()))
                             ? static_cast<int>(in.regex().size())
                             : 0;
                },
                "nodes in the regex",
                {11, 14}},
      .steps = steps};
}

}  // namespace trellis::grader
