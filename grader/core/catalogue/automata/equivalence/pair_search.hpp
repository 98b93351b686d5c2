// The breadth-first search for a witness, as the derivation shows it and as mistakes alter it.
#pragma once

#include "values/input.hpp"

namespace trellis::grader::equivalence_entry {

// The states to which a word leads.
struct Visit {
  State in_a;
  State in_b;
  Word word;
};

struct PairSearch {
  std::vector<Visit> visits;  // in order; the last is the witness's, if one is found
  bool found = false;
};

// The places where the search goes wrong.
struct SearchFaults {
  bool only_a = false;         // a word that just b accepts is no witness
  bool skips_missing = false;  // a symbol is followed only if both have a transition
  bool skips_start = false;    // the empty word is not tried
};

PairSearch search_pairs(const Input& input, const SearchFaults& faults = {});

}  // namespace trellis::grader::equivalence_entry
