// Returns a union as it is.
#include "regex-reverse.hpp"

using K = kit::Regex::Kind;

kit::Regex reverse_regex(const kit::Regex& r) {
  if (r.kind == K::Concat)
    return kit::concat(reverse_regex(r.operands[1]), reverse_regex(r.operands[0]));
  if (r.kind == K::Star) return kit::star(reverse_regex(r.operands[0]));
  return r;
}
