// The mistakes that any search can make.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader {

// Without the loops of `state` on `symbols`.
Nfa without_loops(Nfa nfa, State state, WordView symbols);

// Without the start's loops on the symbols that also lead on from it.
Nfa without_choice_at_start(const Nfa& nfa);

// In the search NFA of several words, which `part` gives.
Mistake start_loop_omits_first(const Part& part, const std::string& title);

Symptom searching_by(const Part& part, const std::function<SearchRun(WordView, WordView)>& search);

// These alter what the right search, `part`, answers, with windows or without.
Mistake last_window_skipped(const Part& part);

Mistake zero_based_positions(const Part& part);

Mistake starts_reported(const Part& part);

Mistake last_symbol_missed(const Part& part);

// For a search from left to right for one pattern.
Mistake overlaps_missed(const Part& part);

// `shift` is the right shift, as slide_window() takes it, but given the pattern and text first.
using ShiftRule = std::function<int(WordView pattern, WordView text, int window, int matched)>;

Symptom shifting_by(const Part& part, const ShiftRule& shift);

Mistake overlaps_missed(const Part& part, const ShiftRule& shift);

}  // namespace trellis::grader
