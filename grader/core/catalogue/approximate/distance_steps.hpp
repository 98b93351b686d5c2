// What the worksheets and the derivations of the tables of distances share.
#pragma once

#include "catalogue/derivation.hpp"

namespace trellis::grader {

// Levenshtein's minimum over the student's own three neighbours of a cell outside the first row
// and column. Nothing if one of them holds no number.
std::optional<int> least_by_neighbours(const Input& input, const Table& own, int row, int column);

// What a cell comes to by the student's own three neighbours, and the distance by the last cell.
Items levenshtein_cell(const Input& input, const Table& own, int row, int column);
Item last_cell(const Asked& asked, const Part& table);

Step first_row_step(const Figure& table);

}  // namespace trellis::grader
