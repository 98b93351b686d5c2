// Derivation without rewriting. Marks on the regex's positions 1 .. n say where reading may go on.
// A symbol lets each mark on an equal symbol pass it, and drops the others. A mark then slides on
// through the operators until it stands before a symbol again, or at the end.
#pragma once

#include <set>
#include <vector>
#include "trellis/regex/regex.hpp"

namespace trellis {

struct Marks {
  std::set<int> positions;  // those that may be read next
  bool at_end = false;      // whether the word may stop here
  bool operator==(const Marks&) const = default;
};

Marks first_marks(const Regex& regex);

// O(regex.size()·depth).
Marks move_marks(const Regex& regex, const Marks& marks, Symbol symbol);

// Entry i has the marks after i symbols, for i = 0 .. |word|.
std::vector<Marks> position_vectors(const Regex& regex, WordView word);

}  // namespace trellis
