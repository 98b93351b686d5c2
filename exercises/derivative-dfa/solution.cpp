// A breadth-first search over derivatives. Every regex is built by sum, product and repeat, which
// give similar regexes the same tree, so that a std::map can tell whether a state is new.
#include "derivative-dfa.hpp"

namespace {

using kit::Regex;
using Kind = Regex::Kind;

// One flat union, whose terms are sorted, different from each other, and not ∅.
Regex sum(const std::vector<Regex>& operands) {
  std::set<Regex> terms;
  for (const Regex& operand : operands) {
    if (operand.kind == Kind::Union) {
      terms.insert(operand.operands.begin(), operand.operands.end());
    } else if (operand.kind != Kind::EmptySet) {
      terms.insert(operand);
    }
  }
  if (terms.empty()) return kit::empty_set();
  if (terms.size() == 1) return *terms.begin();
  return {.kind = Kind::Union, .symbol = 0, .operands = {terms.begin(), terms.end()}};
}

// ∅E = E∅ = ∅ and εE = Eε = E.
Regex product(const Regex& left, const Regex& right) {
  if (left.kind == Kind::EmptySet || right.kind == Kind::EmptySet) return kit::empty_set();
  if (left.kind == Kind::Epsilon) return right;
  if (right.kind == Kind::Epsilon) return left;
  return kit::concat(left, right);
}

// ∅* = ε* = ε and (E*)* = E*.
Regex repeat(const Regex& inside) {
  if (inside.kind == Kind::EmptySet || inside.kind == Kind::Epsilon) return kit::epsilon();
  return inside.kind == Kind::Star ? inside : kit::star(inside);
}

// The given tree, built again from the leaves up.
Regex simplified(const Regex& regex) {
  const std::vector<Regex>& operands = regex.operands;
  switch (regex.kind) {
    case Kind::Union:
      return sum({simplified(operands[0]), simplified(operands[1])});
    case Kind::Concat:
      return product(simplified(operands[0]), simplified(operands[1]));
    case Kind::Star:
      return repeat(simplified(operands[0]));
    default:
      return regex;
  }
}

bool nullable(const Regex& regex) {
  if (regex.kind == Kind::Union) return std::ranges::any_of(regex.operands, nullable);
  if (regex.kind == Kind::Concat) return std::ranges::all_of(regex.operands, nullable);
  return regex.kind == Kind::Epsilon || regex.kind == Kind::Star;
}

// The derivative of a simplified regex, itself simplified.
Regex derivative(const Regex& regex, char symbol) {
  switch (regex.kind) {
    case Kind::EmptySet:
    case Kind::Epsilon:
      return kit::empty_set();
    case Kind::Symbol:
      return regex.symbol == symbol ? kit::epsilon() : kit::empty_set();
    case Kind::Union: {
      std::vector<Regex> terms = regex.operands;
      for (Regex& term : terms) term = derivative(term, symbol);
      return sum(terms);
    }
    case Kind::Concat: {
      const Regex& left = regex.operands[0];
      const Regex& right = regex.operands[1];
      return sum({product(derivative(left, symbol), right),
                  nullable(left) ? derivative(right, symbol) : kit::empty_set()});
    }
    case Kind::Star:
      return product(derivative(regex.operands[0], symbol), regex);
  }
  throw std::logic_error("unknown kind of regex");
}

}  // namespace

kit::DerivativeDfa derivative_dfa(const kit::Regex& regex, const std::string& alphabet) {
  kit::Dfa dfa;
  std::vector<Regex> regexes;
  std::map<Regex, int> numbers;

  // A derivative becomes a state when it is first seen.
  const auto state_of = [&](const Regex& rest) {
    const auto [entry, is_new] = numbers.try_emplace(rest, static_cast<int>(regexes.size()));
    if (is_new) {
      regexes.push_back(rest);
      if (nullable(rest)) dfa.finals.insert(entry->second);
    }
    return entry->second;
  };

  dfa.alphabet = alphabet;
  dfa.start = state_of(simplified(regex));
  // The regexes that have no row yet are the queue.
  while (dfa.next.size() < regexes.size()) {
    const Regex from = regexes[dfa.next.size()];  // a copy, as state_of makes the vector grow
    std::map<char, int>& row = dfa.next.emplace_back();
    for (const char symbol : alphabet) row[symbol] = state_of(derivative(from, symbol));
  }
  return {.dfa = std::move(dfa), .regexes = std::move(regexes)};
}
