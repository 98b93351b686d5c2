#include "trellis/regex/reverse.hpp"

namespace trellis {

Regex reversal(const Regex& regex) {
  switch (regex.kind()) {
    case Regex::Kind::Union:
      return Regex::union_of(reversal(regex.left()), reversal(regex.right()));
    case Regex::Kind::Concat:
      return Regex::concat(reversal(regex.right()), reversal(regex.left()));
    case Regex::Kind::Star:
      return Regex::star(reversal(regex.inside()));
    default:
      return regex;
  }
}

}  // namespace trellis
