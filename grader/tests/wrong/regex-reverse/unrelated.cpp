// Reverses the operand of a star, but loses the star.
#include "regex-reverse.hpp"

using K = kit::Regex::Kind;

kit::Regex reverse_regex(const kit::Regex& r) {
  if (r.kind == K::Concat)
    return kit::concat(reverse_regex(r.operands[1]), reverse_regex(r.operands[0]));
  if (r.kind == K::Union)
    return kit::union_of(reverse_regex(r.operands[0]), reverse_regex(r.operands[1]));
  if (r.kind == K::Star) return reverse_regex(r.operands[0]);
  return r;
}
