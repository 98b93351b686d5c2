// Only a concatenation puts symbols in an order. So reverse every operand, at every depth, and let
// the operands of each concatenation change places.
#include "regex-reverse.hpp"

kit::Regex reverse_regex(const kit::Regex& regex) {
  kit::Regex reversed{regex.kind, regex.symbol, {}};
  for (const kit::Regex& operand : regex.operands) {
    reversed.operands.push_back(reverse_regex(operand));
  }
  if (regex.kind == kit::Regex::Kind::Concat) {
    std::reverse(reversed.operands.begin(), reversed.operands.end());
  }
  return reversed;
}
