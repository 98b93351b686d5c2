// Takes d(E*) to be d(E), with no E* after it.
#include "derivative.hpp"

using Kind = kit::Regex::Kind;

bool nullable(const kit::Regex& r) {
  switch (r.kind) {
    case Kind::Epsilon:
      return true;
    case Kind::Star:
      return true;
    case Kind::Union:
      return nullable(r.operands[0]) || nullable(r.operands[1]);
    case Kind::Concat:
      return nullable(r.operands[0]) && nullable(r.operands[1]);
    default:
      return false;
  }
}

kit::Regex derivative(const kit::Regex& r, char c) {
  switch (r.kind) {
    case Kind::Symbol:
      return r.symbol == c ? kit::epsilon() : kit::empty_set();
    case Kind::Union:
      return kit::union_of(derivative(r.operands[0], c), derivative(r.operands[1], c));
    case Kind::Concat: {
      kit::Regex first = kit::concat(derivative(r.operands[0], c), r.operands[1]);
      if (!nullable(r.operands[0])) return first;
      return kit::union_of(first, derivative(r.operands[1], c));
    }
    case Kind::Star:
      return derivative(r.operands[0], c);
    default:
      return kit::empty_set();
  }
}

kit::Regex derivative_by_word(const kit::Regex& r, const std::string& word) {
  kit::Regex result = r;
  for (char c : word) result = derivative(result, c);
  return result;
}
