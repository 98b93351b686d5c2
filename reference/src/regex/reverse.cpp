// To read uv backwards is to read v backwards and then u. So only a concatenation changes the order
// of its operands, and (a+bc)*d becomes d(a+cb)*.
#include "trellis/regex/reverse.hpp"

namespace trellis {

Regex reversal(const Regex& regex) {
  switch (regex.kind()) {
    case Regex::Kind::Union:
      return Regex::union_of(reversal(regex.left()), reversal(regex.right()));
    case Regex::Kind::Concat:
      return Regex::concat(reversal(regex.right()), reversal(regex.left()));
    case Regex::Kind::Star:
      // The rounds change their order too, but a star allows them in any order.
      return Regex::star(reversal(regex.inside()));
    default:  // ∅, ε and a symbol read the same both ways
      return regex;
  }
}

}  // namespace trellis
