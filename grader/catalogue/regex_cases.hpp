// What the constructions on a regex share.
#pragma once

#include "catalogue/catalogue.hpp"
#include "trellis/regex/similarity.hpp"

namespace trellis::grader {

Expression regex_case(Random& random, Group group, int number);

// The rules of derivation, each of which a student may get wrong.
struct Rules {
  enum class Second { IfNullable, Never, Always };
  Second second_factor = Second::IfNullable;  // when (EF)' has the term F'
  bool star_repeats = true;                   // (E*)' = E'E*, or just E'
  bool star_is_nullable = true;               // or only if E is
  bool concat_needs_both = true;              // to be nullable

  [[nodiscard]] bool nullable(const Regex& regex) const;
  // Nothing is simplified.
  [[nodiscard]] Regex derive(const Regex& regex, Symbol symbol) const;
};

// The mistakes that `derivative` and `derivative-dfa` have in common.
using SymptomsOf = std::vector<Symptom> (*)(const Rules&);
Mistake nullable_concat_forgotten(SymptomsOf symptoms);
Mistake star_not_repeated(SymptomsOf symptoms);

}  // namespace trellis::grader
