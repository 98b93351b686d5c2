// Buczilowski's search: Boyer-Moore for a regex. A DFA of the reversed regex reads each window from
// right to left, and where it has no transition a table says how far the window moves.
//
// Could a match end t further on? A second run of the DFA, from there, reads t symbols that nobody
// has seen, and then the same as the first. So run the two side by side, for t = 1, 2, …: a cell's
// shift is the first t at which the second run can survive the first's failure, or be complete by
// then. O(n²·|alphabet|) steps for n states.
#pragma once

#include "trellis/automata/dfa.hpp"
#include "trellis/regex/regex.hpp"
#include "trellis/search/window.hpp"

namespace trellis {

// The minimal DFA of the reversed regex, without its dead state. Throws LimitExceeded past
// `max_states` subsets.
Dfa reversed_dfa(const Regex& regex, const Word& alphabet, int max_states = default_max_states);

// Why a shift can be no larger: a match ends at the end of `text`, and the window that stands
// `shift` symbols before that fails in the cell in question.
struct NearestMatch {
  int shift = 0;
  Word text;
};

// For each state of a reversed_dfa(), the cells of the symbols on which it has no transition.
// This and buc_table() throw std::invalid_argument if it accepts no word but the empty one, or if
// its alphabet has `other_symbol`.
std::vector<SymbolTable<NearestMatch>> nearest_matches(const Dfa& dfa);

struct BucTable {
  Dfa dfa;
  int lmin = 0;                    // the length of the shortest match, and the first window
  std::vector<ShiftTable> shifts;  // the largest that can skip no match
};

BucTable buc_table(const Dfa& dfa);

// Where the DFA stops in a window. Running off the text's left edge is failing on `other_symbol`.
struct BucAttempt {
  State state = 0;
  Symbol failing = other_symbol;
  int read = 0;
  bool matched = false;
};
BucAttempt buc_attempt(const Dfa& dfa, WordView text, int window);

// Every shift has to be at least 1.
SearchRun buc_search(const BucTable& table, WordView text);

}  // namespace trellis
