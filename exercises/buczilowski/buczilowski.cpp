#include "buczilowski.hpp"

std::vector<kit::ShiftRow> buc_shifts([[maybe_unused]] const kit::Dfa& dfa) {
  // TODO: Return one row of shifts for each state. Follow pairs of states: that of the window, and
  // that of a match that ends further right.
  kit::not_written_yet();
}

kit::SearchRun buc_search([[maybe_unused]] const kit::Dfa& dfa,
                          [[maybe_unused]] const std::vector<kit::ShiftRow>& shifts,
                          [[maybe_unused]] const std::string& text) {
  // TODO: Return the windows tried and the ends of the matches. The first window is the length of
  // the shortest non-empty word that the DFA accepts.
  kit::not_written_yet();
}
