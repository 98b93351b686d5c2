#include <fmt/core.h>

#include "catalogue/by_hand.hpp"
#include "paper/dfa_questions.hpp"
#include "paper/line_questions.hpp"
#include "trellis/regex/derivative.hpp"

namespace trellis::grader {
namespace {

constexpr const char* notation =
    "Regexes are in the lectures' notation: + is union, and ε or eps the empty word.";

// A line for each rule that is applied, with those for the operands indented below it.
void add_rules(const Regex& regex, Symbol symbol, const std::string& indent, Strings& lines) {
  const auto d = [&](const Regex& operand) {
    return fmt::format("D_{}({})", symbol_text(symbol), regex_phrase(operand));
  };
  const auto factor = [](const Regex& operand) {
    return operand.kind() == Regex::Kind::Union ? "(" + regex_phrase(operand) + ")"
                                                : regex_phrase(operand);
  };
  std::string rule;
  std::string why;
  std::vector<Regex> operands;
  if (regex.kind() == Regex::Kind::Union) {
    operands = {regex.left(), regex.right()};
    rule = d(regex.left()) + " + " + d(regex.right());
    why = "union";
  } else if (regex.kind() == Regex::Kind::Star) {
    operands = {regex.inside()};
    rule = d(regex.inside()) + " " + regex_phrase(regex);
    why = "star";
  } else if (regex.kind() == Regex::Kind::Concat) {
    const bool nullable = regex.left().nullable();
    operands = nullable ? std::vector{regex.left(), regex.right()} : std::vector{regex.left()};
    rule =
        d(regex.left()) + " " + factor(regex.right()) + (nullable ? " + " + d(regex.right()) : "");
    why = fmt::format("concatenation; {} is {}nullable", regex_phrase(regex.left()),
                      nullable ? "" : "not ");
  }
  const std::string result = regex_phrase(derivative(regex, {&symbol, 1}));
  lines.push_back(
      indent + d(regex) +
      (rule.empty() ? " = " + result : fmt::format(" = {} = {}   ({})", rule, result, why)));
  require_few_steps(lines.size());
  for (const Regex& operand : operands) add_rules(operand, symbol, indent + "  ", lines);
}

Listing rules_listing(const Regex& regex, Symbol symbol, std::string caption) {
  Strings lines;
  add_rules(regex, symbol, "", lines);
  return {std::move(caption), join(lines, "\n")};
}

}  // namespace

Paper derivative_paper() {
  return {
      saying(std::string("Say whether the regex is nullable: yes or no. Then take its derivative "
                         "by the word, one symbol at "
                         "a time. Any regex for the right language will do. ") +
             notation),
      {scalar_question("nullable", "nullable", 1), derivatives_question("derivative_by_word", 4)},
      [](const Input& input) {
        const Regex& regex = input.expression().regex;
        const bool is_dull =
            input.word("word").size() < 2 || derivative(regex, input.word("word")).size() < 3;
        return is_dull ? 0 : static_cast<int>(regex.size());
      },
      "nodes in the regex",
      {8, 11}};
}

Paper derivative_dfa_paper() {
  return {
      saying(fmt::format("Build the DFA whose states are the derivatives of this regex. Name the "
                         "states as you like, and write "
                         "each one's regex in the last column. The state ∅ may be left out. {} {}",
                         how_to_write_a_dfa, notation)),
      {derivative_dfa_question("derivative_dfa")},
      [](const Input& input) {
        return derivative_dfa(input.expression().regex, input.expression().alphabet).dfa.size();
      },
      "states",
      {4, 6}};
}

Steps derivative_steps(const Input& input) {
  const Word& word = input.word("word");
  require_few_steps(word.size());
  Regex regex = input.expression().regex;
  Figure table{.caption = "the derivatives so far",
               .rows = {{{"the regex"}, {regex_phrase(regex)}}}};
  Steps steps{{"The regex",
               {Paragraph{fmt::format("It is {}nullable. D_a(E) is the derivative of E by a.",
                                      regex.nullable() ? "" : "not ")}},
               {table}}};
  for (std::size_t i = 0; i < word.size(); ++i) {
    const Listing rules = rules_listing(regex, word[i], "");
    regex = derivative(input.expression().regex, word.substr(0, i + 1));
    table.rows.push_back({{"by " + word_text(word.substr(0, i + 1))}, {regex_phrase(regex)}});
    steps.push_back({"By " + symbol_text(word[i]), {rules}, {table}});
  }
  steps.back().working.emplace_back(Paragraph{
      regex.nullable() ? "The result is nullable, so the regex matches the word."
                       : "The result is not nullable, so the regex does not match the word."});
  return steps;
}

Steps derivative_dfa_steps(const Input& input) {
  const DerivativeDfa result =
      derivative_dfa(input.expression().regex, input.expression().alphabet, 200);
  const Dfa& dfa = result.dfa;
  const auto so_far = [&](int done) {
    Figure figure = growing_dfa(dfa, numbered(as_nfa(dfa)).names, done);
    for (std::size_t row = 0; row < figure.rows.size(); ++row) {
      figure.rows[row].resize(dfa.alphabet().size() + 1);
      figure.rows[row].push_back({row == 0 ? "regex" : regex_phrase(result.labels[row - 1])});
    }
    return SideBySide{figure};
  };
  Steps steps{{"The start",
               {Paragraph{"State 0 is the regex itself. D_a(E) is the derivative of E by a."}},
               so_far(0)}};
  State known = 1;
  for (State row = 0; row < dfa.size(); ++row) {
    Document working{Paragraph{dfa.is_final(row)
                                   ? "It is nullable, so the state is final."
                                   : "It is not nullable, so the state is not final."}};
    for (const Symbol symbol : dfa.alphabet()) {
      const State to = dfa.next(row, symbol);
      working.emplace_back(rules_listing(result.labels[row], symbol,
                                         fmt::format("On {} to {}state {}:", symbol_text(symbol),
                                                     to == known ? "the new " : "", to)));
      if (to == known) ++known;
    }
    steps.push_back({fmt::format("State {}: {}", row, regex_phrase(result.labels[row])), working,
                     so_far(row + 1)});
  }
  return steps;
}

}  // namespace trellis::grader
