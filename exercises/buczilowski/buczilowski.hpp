#ifndef TRELLIS_BUCZILOWSKI_HPP
#define TRELLIS_BUCZILOWSKI_HPP

#include "kit.hpp"

namespace kit {

// The shifts of one state. A symbol without an entry shifts by `other`.
struct ShiftRow {
  std::map<char, int> shift;
  int other = 0;
};

}  // namespace kit

// `dfa` is the minimal DFA of the reversed regex, without its dead state. It accepts a word that is
// not empty.

// For each state and each symbol on which it has no transition, the largest shift that can skip
// no match.
std::vector<kit::ShiftRow> buc_shifts(const kit::Dfa& dfa);

// Every window that the search tries with these shifts, and the end of every match.
kit::SearchRun buc_search(const kit::Dfa& dfa, const std::vector<kit::ShiftRow>& shifts,
                          const std::string& text);

#endif
