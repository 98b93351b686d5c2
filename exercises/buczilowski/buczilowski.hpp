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

// `dfa` accepts the words of a regex written backwards. It starts in 0 and has up to 40 states,
// each of which can be reached and can reach a final state. A missing transition has no entry in
// next[q]. LMIN is the length of the shortest non-empty word that it accepts, and there always is
// one. A match is never empty, even if the start state is final.
//
// A window is a text position, counted from 1, from which the DFA reads leftwards. The window
// "fails in q on x" if the DFA comes to state q and has no transition for the next symbol x.
// `other` stands for every symbol that the DFA lacks, and for the left edge of the text.
// Each test case has 1 second of CPU time and 256 MiB.

// One row for each state q, at index q. The shift of q on x is the least t ≥ 1 for which some text
// has a window that fails in q on x and a match that ends t places to its right. It is never more
// than LMIN. Set `other` in every row, and an entry for each symbol whose shift differs from it.
// Entries for symbols that have a transition are ignored.
// A case earns nothing if a shift is too large or below 1, and less than half if one is too small.
// Example: for the regex ab, state 0 shifts by 1 on a and by 2 on `other`.
std::vector<kit::ShiftRow> buc_shifts(const kit::Dfa& dfa);

// Every window tried, in order, and the ends of the matches, ascending and each once. `shifts` is
// the right table. The first window is LMIN, and the search goes on while the window is at most
// text.size(). A match ends at the window if a transition enters a final state. Read on after that
// until the window fails, and then move by the shift of that state and symbol.
// The text has 0 to 2,000 symbols. If it is shorter than LMIN, there are no windows.
// Example: the regex ab in "xxaab" has the windows {2, 4, 5} and the ends {5}.
kit::SearchRun buc_search(const kit::Dfa& dfa, const std::vector<kit::ShiftRow>& shifts,
                          const std::string& text);

#endif
