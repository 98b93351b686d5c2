// Brzozowski's derivative (1964). The derivative of E by a word u describes what may follow u:
// the words w for which uw is in L(E). So u is in L(E) exactly if that derivative is nullable.
#pragma once

#include <map>

#include "trellis/regex/similarity.hpp"

namespace trellis {

// Under similarity alone, derivatives of deeply nested stars grow exponentially in size, and
// faster still in number. Multiplying out, (E + F)G = EG + FG, makes each a union of at most as
// many terms as the regex has symbols, plus one (Antimirov, 1996).
enum class Laws { Similarity, MultiplyOut };

// derivative() and derivative_dfa() keep to the course's laws of similarity, unless a result
// outgrows this many nodes. Then they start again and multiply out.
inline constexpr std::size_t max_similarity_size = 5000;

// The simplified derivative of `regex` by `word`. Throws LimitExceeded as NormalForms does.
Regex derivative(const Regex& regex, WordView word);

// For taking many derivatives: each is worked out once, and similar results are the same tree.
class Derivatives {
 public:
  explicit Derivatives(Laws laws) : laws_(laws) {}

  Regex of(const Regex& regex, WordView word);
  Regex of(const Regex& regex, Symbol symbol);

 private:
  Regex apply_rule(const Regex& regex, Symbol symbol);
  Regex followed_by(const Regex& left, const Regex& right);

  Laws laws_;
  NormalForms forms_;
  std::map<Symbol, std::map<Regex, Regex, Regex::ByIdentity>> known_;
};

}  // namespace trellis
