#include "values/expression.hpp"

#include <fmt/format.h>

#include "formats/limits.hpp"
#include "formats/unicode.hpp"
#include "trellis/regex/unix_syntax.hpp"

namespace trellis::grader {
namespace {

using Kind = Regex::Kind;

Regex binary(Kind kind, const Regex& left, const Regex& right) {
  return kind == Kind::Union ? Regex::union_of(left, right) : Regex::concat(left, right);
}

RegexBounds regex_bounds() { return {limit(Limit::Nesting), limit(Limit::Repeats)}; }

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

bool has_own_alphabet(const Expression& expression) {
  return expression.alphabet == alphabet_of(expression.regex);
}

}  // namespace

Word Expression::typed() const { return unix_text.empty() ? exact_text(regex) : unix_text; }

Syntax read_syntax(const Data& data) {
  return static_cast<Syntax>(data.choice({"lecture", "unix"}));
}

Regex parsed_regex(WordView text, Syntax syntax, WordView alphabet, const Place& place) {
  try {
    return syntax == Syntax::Unix ? parse_unix_regex(text, alphabet, regex_bounds())
                                  : parse_regex(text, regex_bounds());
  } catch (const RegexSyntaxError& error) {
    throw InputError(place, fmt::format("in the regex {}, at character {}: {}",
                                        in_quotes(to_utf8(text)), error.position, error.what()));
  } catch (const LimitExceeded& error) {
    if (error.bound == LimitExceeded::Bound::Other) throw InputError(place, error.what());
    const bool is_nesting = error.bound == LimitExceeded::Bound::Brackets;
    throw InputError(place, past_limit(is_nesting ? Limit::Nesting : Limit::Repeats, error.what()));
  }
}

Expression read_regex_keys(const Data& input, const Word& more_symbols) {
  const Data& regex = input.at("regex");
  const Data* given = input.find("alphabet");
  const Syntax syntax =
      input.find("syntax") != nullptr ? read_syntax(input.at("syntax")) : Syntax::Lecture;
  const Word alphabet = given != nullptr ? read_alphabet(*given) : more_symbols;
  Expression expression{parsed_regex(regex.word(), syntax, alphabet, regex.place()), alphabet};
  if (syntax == Syntax::Unix) expression.unix_text = regex.text().empty() ? U"()" : regex.word();

  const Word own = syntax == Syntax::Unix ? unix_regex_symbols(regex.word(), regex_bounds())
                                          : alphabet_of(expression.regex);
  if (given == nullptr) {
    expression.alphabet = alphabet_of(own + alphabet_of(expression.regex));
  } else if (const std::size_t at = own.find_first_not_of(alphabet); at != Word::npos) {
    given->fail(fmt::format("the regex uses {}, which the alphabet lacks; add it",
                            in_quotes(symbol_key(own[at]))));
  }
  return expression;
}

void read_value(const Data& input, const std::string& /*key*/, Expression& expression) {
  expression = read_regex_keys(input);
}

void write_value(const Expression& expression, const std::string& key, Data& input) {
  input.add(key, expression.typed());
  if (!expression.unix_text.empty()) input.add("syntax", "unix");
  if (!has_own_alphabet(expression) || !expression.unix_text.empty())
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
