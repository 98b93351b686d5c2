// What the distances of two words return: a number, and a table.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader {

inline Scalar as_distance(int distance) { return {"the distance", distance}; }

using FillTable = DistanceTable (*)(WordView a, WordView b);

// Of the input's two words. These throw LimitExceeded.
DistanceTable filled_table(const Input& input, FillTable fill);
int distance_by(const Input& input, FillTable fill);

// Rows and columns go by the length of the prefix and its last symbol, such as "2:R".
Table distance_table(const Input& input, const DistanceTable& rows);
Answer read_distance_table(const Input& input, Reply& reply);

}  // namespace trellis::grader
