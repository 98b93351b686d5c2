#include "catalogue/regex/regex_steps.hpp"

#include <fmt/format.h>
#include "formats/unicode.hpp"
#include "trellis/regex/derivative.hpp"
#include "trellis/regex/glushkov.hpp"
#include "trellis/regex/syntax.hpp"

namespace trellis::grader {
namespace {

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

// Returns the positions up to the end of `part`.
int add_subtrees(const Subtree& part, std::vector<Subtree>& all) {
  const Regex& regex = part.regex;
  int end = part.offset + (regex.kind() == Regex::Kind::Literal ? 1 : 0);
  if (regex.kind() == Regex::Kind::Star)
    end = add_subtrees({regex.inside(), end, part.depth + 1}, all);
  if (regex.kind() == Regex::Kind::Union || regex.kind() == Regex::Kind::Concat) {
    end = add_subtrees({regex.left(), end, part.depth + 1}, all);
    end = add_subtrees({regex.right(), end, part.depth + 1}, all);
  }
  all.push_back(part);
  return end;
}

}  // namespace

Listing rules_listing(const Regex& regex, Symbol symbol, std::string caption) {
  Strings lines;
  add_rules(regex, symbol, "", lines);
  return {std::move(caption), join(lines, "\n")};
}

std::vector<Subtree> subtrees_of(const Regex& regex) {
  require_few_steps(regex.size());
  std::vector<Subtree> all;
  add_subtrees({regex}, all);
  return all;
}

std::string numbered_regex(const Subtree& part, const StateSet& marks) {
  const Word plain = regex_text(part.regex);
  Word text;
  int position = part.offset;
  for (std::size_t i = 0; i < plain.size(); ++i) {
    const bool is_symbol = WordView(U"+*()ε∅").find(plain[i]) == WordView::npos;
    if (is_symbol && marks.contains(position + 1)) text += U'•';
    if (plain[i] == '\\') text += plain[i++];
    text += plain[i];
    if (!is_symbol) continue;
    for (const char digit : std::to_string(++position))
      text += static_cast<Symbol>(U'₀' + (digit - '0'));
  }
  return to_utf8(text);
}

SideBySide with_positions(const Input& input) {
  SideBySide figures = input.figures();
  figures[0].rows.insert(figures[0].rows.begin() + 1,
                         {{"positions"}, {numbered_regex({input.regex()})}});
  return figures;
}

Automaton position_names(const Input& input) {
  Automaton names = numbered(blank_nfa({}, length(positions_of(input.regex()).symbols) + 2));
  names.names.back() = "end";
  return names;
}

Input with_position_names(const Input& input) {
  return input.with({"automaton", position_names(input)});
}

Item numbered_set_item(const StateSet& members) { return {members, numbers_text(members)}; }

std::optional<StateSet> set_to_carry_from(const Table& own, int row) {
  if (row == 0) return std::nullopt;
  const std::optional<StateSet> before = own.rows[row - 1].cells[0].members();
  return before && !before->empty() ? before : std::nullopt;
}

}  // namespace trellis::grader
