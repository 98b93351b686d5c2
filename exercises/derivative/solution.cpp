// Brzozowski's rules, one case for each kind of node. The laws of ∅ and ε are not required, but
// they keep a derivative by a word small enough to read.
#include "derivative.hpp"

namespace {

using Kind = kit::Regex::Kind;

// left + right, with ∅ + E = E + ∅ = E.
kit::Regex sum(kit::Regex left, kit::Regex right) {
  if (left.kind == Kind::EmptySet) return right;
  if (right.kind == Kind::EmptySet) return left;
  return kit::union_of(std::move(left), std::move(right));
}

// left right, with ∅E = ∅ and εE = E.
kit::Regex product(kit::Regex left, const kit::Regex& right) {
  if (left.kind == Kind::EmptySet) return kit::empty_set();
  if (left.kind == Kind::Epsilon) return right;
  return kit::concat(std::move(left), right);
}

}  // namespace

bool nullable(const kit::Regex& regex) {
  switch (regex.kind) {
    case Kind::EmptySet:
    case Kind::Symbol:
      return false;
    case Kind::Epsilon:
    case Kind::Star:
      return true;
    case Kind::Union:
      return nullable(regex.operands[0]) || nullable(regex.operands[1]);
    case Kind::Concat:
      return nullable(regex.operands[0]) && nullable(regex.operands[1]);
  }
  throw std::logic_error("unknown kind of regex");
}

kit::Regex derivative(const kit::Regex& regex, char symbol) {
  switch (regex.kind) {
    case Kind::EmptySet:
    case Kind::Epsilon:
      return kit::empty_set();
    case Kind::Symbol:
      return regex.symbol == symbol ? kit::epsilon() : kit::empty_set();
    case Kind::Union:
      return sum(derivative(regex.operands[0], symbol), derivative(regex.operands[1], symbol));
    case Kind::Concat: {
      const kit::Regex& left = regex.operands[0];
      const kit::Regex& right = regex.operands[1];
      // The symbol may come from the right operand only if the left one can be empty.
      return sum(product(derivative(left, symbol), right),
                 nullable(left) ? derivative(right, symbol) : kit::empty_set());
    }
    case Kind::Star:
      return product(derivative(regex.operands[0], symbol), regex);
  }
  throw std::logic_error("unknown kind of regex");
}

kit::Regex derivative_by_word(const kit::Regex& regex, const std::string& word) {
  kit::Regex rest = regex;
  for (const char symbol : word) rest = derivative(rest, symbol);
  return rest;
}
