// What the searches share: their cases, their kinds of part, and the mistakes that any can make.
#pragma once

#include "catalogue/catalogue.hpp"
#include "trellis/search/buczilowski.hpp"

namespace trellis::grader {

Input search_input(const Word& pattern = {}, const Word& text = {});
Input search_case(Random& random, Group group, int number);

// `patterns` and `text`. The patterns often stand inside one another.
Input dictionary_case(Random& random, Group group, int number);

// `patterns` and `alphabet`, and optionally a `text`.
Input keywords_signature();
Input keywords_case(Random& random, Group group, int number, int most_large, int longest_large);

// `size` symbols, made of the patterns, pieces of them and noise, so that there are matches,
// overlaps and near misses.
Word text_around(Random& random, const std::vector<Word>& patterns, const Word& alphabet, int size);

// A shift table as an answer and as `solve` gives it. `cell_name` is as in Table.
Table shift_table(const ShiftTable& shifts, const std::string& cell_name,
                  const std::string& column);
Data shift_data(const ShiftTable& shifts);
// A student's std::map<char, int>, which has no `other` row.
Table read_shift_table(Reply& reply, const std::string& cell_name, const std::string& column);

// The row of a trie's state. Not word_text(), which would shorten two long words to one label.
std::string state_label(WordView word);

// For an input with `pattern` or `patterns`, and an `alphabet` that has to hold their symbols. If
// it is left out, it is those and `other`.
Field alphabet_field(const Word& symbols = {});
void settle_alphabet(Input& input);

// The input's `text` is optional in these. With one, they add where `search` finds matches in it.
Data with_ends(Data data, const Nfa& search, const Input& input);
Document answers_with_ends(const std::string& id, const Nfa& search, const Input& input);

// Throws an Objection if there is none, or LimitExceeded.
BucTable buc_table_for(const Expression& expression);

// Without the loops of `state` on `symbols`.
Nfa without_loops(Nfa nfa, State state, WordView symbols);
// Without the start's loops on the symbols that also lead on from it.
Nfa without_choice_at_start(const Nfa& nfa);

// The part that takes a pattern and a text, and returns a kit::SearchRun.
using SearchFunction = SearchRun (*)(WordView pattern, WordView text);
Part search_part(const std::string& function, SearchFunction search);
Symptom searching_by(const std::string& function,
                     const std::function<SearchRun(WordView, WordView)>& search);

extern const char* const if_search_is_endless;

// These alter what the right search, `part`, answers, with windows or without.
Mistake last_window_skipped(const Part& part);
Mistake zero_based_positions(const Part& part);
Mistake starts_reported(const Part& part);
Mistake last_symbol_missed(const Part& part);
// For a search from left to right for one pattern.
Mistake overlaps_missed(const Part& part);

// `shift` is the right shift, as slide_window() takes it, but given the pattern and text first.
using ShiftRule = std::function<int(WordView pattern, WordView text, int window, int matched)>;
Symptom shifting_by(const std::string& function, const ShiftRule& shift);
Mistake overlaps_missed(const std::string& function, const ShiftRule& shift);

}  // namespace trellis::grader
