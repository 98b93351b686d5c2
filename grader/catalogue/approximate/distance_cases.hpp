// What the distances of two words share: their cases, and their table.
#pragma once

#include "catalogue/catalogue.hpp"

namespace trellis::grader {

inline Input pair_of(const Word& a, const Word& b) { return {{"a", a}, {"b", b}}; }
Input word_pair_case(Random& random, Group group, int number);

// After so many deletions, insertions and replacements, or fewer.
Word misspelt(Random& random, Word word, const Word& alphabet, int edits);

// Throws LimitExceeded.
void require_small_table(const Input& input);

// Rows and columns go by the length of the prefix and its last symbol, such as "2:R".
Table distance_table(const Input& input, const DistanceTable& rows);
Answer read_distance_table(const Input& input, Reply& reply);

// What a cell comes to by the student's own three neighbours, and the distance by the last cell.
Strings levenshtein_cell(const Input& input, const Table& own, int row, int column);
std::string distance_follows(const Asked& asked);

}  // namespace trellis::grader
