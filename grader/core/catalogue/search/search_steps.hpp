// What the worksheets and the derivations of the searches share.
#pragma once

#include "catalogue/derivation.hpp"
#include "trellis/search/trie.hpp"

namespace trellis::grader {

inline constexpr const char* how_to_write_a_search =
    "List every window by the position of its right end, counted from 1, and likewise the end of "
    "every match. Write - for none.";
inline constexpr const char* how_to_write_ends =
    "List the end of every match, counted from 1, or write - for none.";

// How many symbols of the pattern agree with the text in this window, from the right.
int matched_at(const Input& input, int window);

// As the size of a personal input: 0 without a match, which would make a dull task.
int windows_of(const Search& search);

// The text, and below it `above` and a mark for each symbol that was compared, ending at `window`.
Listing window_picture(const Word& text, int window, const Word& above, int matched, bool failed);

// In a table whose last row is `other`.
Figure with_cell_marked(Figure table, const std::string& label, int column);

Step closing_step(const Part& search, const Input& input);

// A step for the tables, which `how` explains, and one for each window. `why` tells how a shift
// comes about, and marks its cell in the first table.
Derivation sliding_steps(
    const std::vector<const Part*>& tables, const Part& search, const Input& input,
    const SearchRun& run, const std::string& how,
    const std::function<std::string(int window, int matched, Figure& table)>& why);

// In Graphviz's language, with its states named by their words; "" if it is large.
std::string trie_drawing(const Trie& trie, const Word& path);

}  // namespace trellis::grader
