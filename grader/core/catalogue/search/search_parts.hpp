// What the searches return: shift tables, windows and ends.
#pragma once

#include "catalogue/construction.hpp"
#include "trellis/search/buczilowski.hpp"

namespace trellis::grader {

// A shift table as an answer and as `solve` gives it. `cell_name` is as in Table.
Table shift_table(const ShiftTable& shifts, const std::string& cell_name,
                  const std::string& column);

Data shift_data(const ShiftTable& shifts);

// A student's std::map<char, int>, which has no `other` row.
Table read_shift_table(Reply& reply, const std::string& cell_name, const std::string& column);

// The same two for a search that has just one table, as Horspool's and Sunday's do.
Table symbol_shifts(const ShiftTable& shifts);
Answer read_symbol_shifts(const Input& input, Reply& reply);

// The row of a trie's state. Not word_text(), which would shorten two long words to one label.
std::string state_label(WordView word);

// The input's `text` is optional in these. With one, they add where `search` finds matches in it.
Data with_ends(Data data, const Nfa& search, const Input& input);

Document answers_with_ends(const std::vector<const Part*>& parts, const Nfa& search,
                           const Input& input);

// Throws an Objection if there is none, or LimitExceeded.
BucTable buc_table_for(const Expression& expression);

// The part that takes a pattern and a text, and returns a kit::SearchRun.
using SearchFunction = SearchRun (*)(WordView pattern, WordView text);

Part search_part(const std::string& function, SearchFunction search);

inline constexpr const char* if_search_is_endless =
    "Every round has to move the window by at least 1. Can one of your shifts be 0, perhaps for a "
    "symbol that is not in your table?";

}  // namespace trellis::grader
