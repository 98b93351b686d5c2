#include "language-operations.hpp"

kit::Nfa nfa_union([[maybe_unused]] const kit::Nfa& a, [[maybe_unused]] const kit::Nfa& b) {
  // TODO: Build an NFA for the union. Both operands number their states from 0, so at least one of
  // them needs new numbers.
  kit::not_written_yet();
}

kit::Nfa nfa_concatenation([[maybe_unused]] const kit::Nfa& a, [[maybe_unused]] const kit::Nfa& b) {
  // TODO: Build an NFA for the concatenation. Where a word of `a` ends, a word of `b` has still to
  // follow.
  kit::not_written_yet();
}

kit::Nfa nfa_star([[maybe_unused]] const kit::Nfa& a) {
  // TODO: Build an NFA for the star. The empty word must be accepted, but a path may return to the
  // start of `a` in mid-word.
  kit::not_written_yet();
}

kit::Nfa nfa_reversal([[maybe_unused]] const kit::Nfa& a) {
  // TODO: Build an NFA for the reversal. Turn every edge round. There may be any number of final
  // states, but only one start.
  kit::not_written_yet();
}
