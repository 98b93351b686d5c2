#include "values/expression.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/limits.hpp"
#include "formats/unicode.hpp"
#include "trellis/regex/syntax.hpp"

namespace trellis::grader {
namespace {

using Kind = Regex::Kind;

Regex binary(Kind kind, const Regex& left, const Regex& right) {
  return kind == Kind::Union ? Regex::union_of(left, right) : Regex::concat(left, right);
}

bool is_binary(const Regex& regex) {
  return regex.kind() == Kind::Union || regex.kind() == Kind::Concat;
}

// Each tree in which one node has given way to an operand of its own, or to a leaf.
std::vector<Regex> smaller_regexes(const Regex& regex, const Regex& leaf) {
  std::vector<Regex> smaller;
  if (regex.kind() == Kind::Star) {
    smaller = {regex.inside(), Regex::epsilon()};
    for (const Regex& inside : smaller_regexes(regex.inside(), leaf)) {
      smaller.push_back(Regex::star(inside));
    }
  } else if (is_binary(regex)) {
    smaller = {regex.left(), regex.right(), leaf, Regex::epsilon()};
    for (const Regex& left : smaller_regexes(regex.left(), leaf)) {
      smaller.push_back(binary(regex.kind(), left, regex.right()));
    }
    for (const Regex& right : smaller_regexes(regex.right(), leaf)) {
      smaller.push_back(binary(regex.kind(), regex.left(), right));
    }
  }
  return smaller;
}

kit::Regex kit_tree(const Regex& regex, const Spelling& spelling) {
  switch (regex.kind()) {
    case Kind::EmptySet:
      break;
    case Kind::Epsilon:
      return kit::epsilon();
    case Kind::Literal:
      return kit::symbol(spelling.spell(regex.symbol()));
    case Kind::Union:
      return kit::union_of(kit_tree(regex.left(), spelling), kit_tree(regex.right(), spelling));
    case Kind::Concat:
      return kit::concat(kit_tree(regex.left(), spelling), kit_tree(regex.right(), spelling));
    case Kind::Star:
      return kit::star(kit_tree(regex.inside(), spelling));
  }
  return kit::empty_set();
}

// Halves the operands, so that very many of them still make a shallow tree.
Regex combined(Kind kind, const kit::Regex* operands, std::size_t count, const Spelling& spelling) {
  if (count == 0) return kind == Kind::Union ? Regex::empty_set() : Regex::epsilon();
  if (count == 1) return from_kit(*operands, spelling);
  const Regex left = combined(kind, operands, count / 2, spelling);
  return binary(kind, left, combined(kind, operands + count / 2, count - count / 2, spelling));
}

// The text of a regex does not tell (ab)c from a(bc), and a student's code may. With these brackets
// a saved case is read back as the very tree that failed.
Word exact_text(const Regex& regex) {
  const auto operand = [](const Regex& inner, bool brackets) {
    return brackets ? U"(" + exact_text(inner) + U")" : exact_text(inner);
  };
  switch (regex.kind()) {
    case Kind::Union:
      return exact_text(regex.left()) + U"+" +
             operand(regex.right(), regex.right().kind() == Kind::Union);
    case Kind::Concat:
      return operand(regex.left(), regex.left().kind() == Kind::Union) +
             operand(regex.right(), is_binary(regex.right()));
    case Kind::Star:
      return operand(regex.inside(), is_binary(regex.inside())) + U"*";
    default:
      return regex_text(regex);
  }
}

// With every operator written out, and brackets wherever two kinds of them meet.
std::string structure_text(const Regex& regex, Kind around) {
  if (regex.kind() == Kind::Star) return structure_text(regex.inside(), Kind::Star) + "*";
  if (!is_binary(regex)) return regex_phrase(regex);
  const std::string text = structure_text(regex.left(), regex.kind()) +
                           (regex.kind() == Kind::Union ? " or " : " · ") +
                           structure_text(regex.right(), regex.kind());
  return around == regex.kind() ? text : "(" + text + ")";
}

bool has_own_alphabet(const Expression& expression) {
  return expression.alphabet == alphabet_of(expression.regex);
}

}  // namespace

Word Expression::typed() const { return unix_text.empty() ? exact_text(regex) : unix_text; }

Syntax read_syntax(const Data& data) {
  return static_cast<Syntax>(data.choice({"lecture", "unix"}));
}

Expression expression_of(const std::string& text, const RegexContext& context, const Place& place,
                         Strings& notes) {
  const auto [regex, named, strict] = read_typed_regex(text, context, place);
  Expression expression{regex, context.alphabet.value_or(alphabet_of(named + alphabet_of(regex)))};
  if (context.syntax == Syntax::Unix)
    expression.unix_text = strict.text.empty() ? U"()" : strict.text;
  if (const std::size_t at = named.find_first_not_of(expression.alphabet); at != Word::npos) {
    throw InputError(place, fmt::format("the regex uses {}, which the alphabet lacks; add it",
                                        in_quotes(symbol_key(named[at]))));
  }
  if (context.alphabet) return expression;
  const auto note = [&](const std::string& cause) {
    notes.emplace_back(InputError(place, cause).what());
  };
  if (strict.has_any)
    note(
        fmt::format("Σ or . is taken to stand for {}; if there are more symbols, list them all "
                    "under 'alphabet'.",
                    alphabet_text(expression.alphabet)));
  for (const Symbol symbol : alphabet_of(strict.odd_symbols))
    note(fmt::format(
        "{} is taken for a symbol; to say whether it is one, list the symbols under 'alphabet'.",
        in_quotes(symbol_key(symbol))));
  return expression;
}

Expression read_regex_keys(const Data& input, RegexContext context, Strings& notes,
                           const std::string& key) {
  if (const Data* alphabet = input.find("alphabet")) context.alphabet = read_alphabet(*alphabet);
  if (const Data* syntax = input.find("syntax")) {
    context.syntax = read_syntax(*syntax);
    context.notation = Notation::Declared;
  }
  return expression_of(input.at(key).text(), context, input.at(key).place(), notes);
}

Expression read_regex_keys(const Data& input, const RegexContext& context, const std::string& key) {
  Strings notes;
  Expression expression = read_regex_keys(input, context, notes, key);
  for (const std::string& note : notes) input.at(key).warn(note);
  return expression;
}

bool needs_alphabet(const Word& text, const RegexContext& context) {
  try {
    return !strict_regex(to_utf8(text), context, {}).is_as_typed;
  } catch (const InputError&) {
    return true;
  }
}

Figure reading_figure(const Regex& regex, WordView alphabet) {
  Figure figure{
      .rows = {{{"regex"}, {regex_phrase(regex)}}, {{"alphabet"}, {alphabet_text(alphabet)}}}};
  constexpr std::size_t most_nodes = 200;
  if (regex.size() <= most_nodes)
    figure.rows.push_back({{"structure"}, {structure_text(regex, regex.kind())}});
  return figure;
}

void read_value(const Data& input, const std::string& key, Expression& expression) {
  expression = read_regex_keys(input, {}, key);
}

void write_value(const Expression& expression, const std::string& key, Data& input) {
  write_regex_keys(expression, key, {}, input);
}

void write_regex_keys(const Expression& expression, const std::string& key,
                      const RegexContext& context, Data& input) {
  input.add(key, expression.typed());
  if (input.find("alphabet") != nullptr) return;  // an earlier regex has written what both share
  if (!expression.unix_text.empty()) input.add("syntax", "unix");
  if (!has_own_alphabet(expression) || !expression.unix_text.empty() ||
      needs_alphabet(expression.typed(), context))
    input.add("alphabet", alphabet_data(expression.alphabet));
}

Figure show_value(const Expression& expression, const std::string& key) {
  Figure figure{.rows = {{{expression.unix_text.empty() ? key : "UNIX " + key},
                          {to_utf8(expression.typed())}}}};
  if (!has_own_alphabet(expression)) {
    figure.rows.push_back({{"alphabet"}, {word_text(expression.alphabet)}});
  }
  return figure;
}

std::vector<Expression> smaller_values(const Expression& expression) {
  std::vector<Expression> smaller;
  if (!has_own_alphabet(expression)) {
    smaller.push_back({expression.regex, alphabet_of(expression.regex)});
  }
  const Word own = alphabet_of(expression.regex);
  const Regex leaf = own.empty() ? Regex::empty_set() : Regex::of(own.front());
  for (const Regex& regex : smaller_regexes(expression.regex, leaf)) {
    smaller.push_back({regex, expression.alphabet});
  }
  return smaller;
}

int size_of(const Expression& expression) {
  const int spare_symbols = length(expression.alphabet) - length(alphabet_of(expression.regex));
  return static_cast<int>(expression.regex.size()) + spare_symbols;
}

kit::Regex to_kit(const Expression& expression, const Spelling& spelling) {
  return kit_tree(expression.regex, spelling);
}

Data regex_data(const Regex& regex) {
  if (regex.size() > 1'000'000) throw LimitExceeded("a derivative has more than a million nodes");
  return regex_text(regex);
}

std::string regex_phrase(const Regex& regex) {
  if (regex.size() > 100'000) return fmt::format("(a regex of {} nodes)", regex.size());
  return to_utf8(regex_text(regex));
}

Regex from_kit(const kit::Regex& regex, const Spelling& spelling) {
  using KitKind = kit::Regex::Kind;
  const std::size_t count = regex.operands.size();
  switch (regex.kind) {
    case KitKind::EmptySet:
      return Regex::empty_set();
    case KitKind::Epsilon:
      return Regex::epsilon();
    case KitKind::Symbol:
      return Regex::of(spelling.read(regex.symbol));
    case KitKind::Union:
      return combined(Kind::Union, regex.operands.data(), count, spelling);
    case KitKind::Concat:
      return combined(Kind::Concat, regex.operands.data(), count, spelling);
    case KitKind::Star:
      if (count != 1)
        throw Malformed("a Star has " + counted(count, "operand") + " instead of one");
      return Regex::star(from_kit(regex.operands[0], spelling));
  }
  throw Malformed("a node of the regex has none of the six kinds");
}

Regex random_regex(Random& random, WordView alphabet, int size, int constants) {
  if (size <= 1) {
    if (!random.percent(constants)) return Regex::of(random.symbol(alphabet));
    return random.percent(70) ? Regex::epsilon() : Regex::empty_set();
  }
  if (size == 2 || random.percent(20)) {
    return Regex::star(random_regex(random, alphabet, size - 1, constants));
  }
  const int left_size = random.between(1, size - 2);
  const Regex left = random_regex(random, alphabet, left_size, constants);
  const Regex right = random_regex(random, alphabet, size - 1 - left_size, constants);
  return binary(random.percent(35) ? Kind::Union : Kind::Concat, left, right);
}

}  // namespace trellis::grader
