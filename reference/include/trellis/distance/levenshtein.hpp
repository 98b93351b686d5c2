// The Levenshtein or DIR-distance: the least number of deletions, insertions and replacements that
// turn one word into another. By dynamic programming over the prefixes of both (Wagner and
// Fischer, 1974), in O(|a|·|b|) time.
#pragma once

#include <vector>

#include "trellis/word.hpp"

namespace trellis {

// table[i][j] is the distance from the first i symbols of a to the first j symbols of b.
using DistanceTable = std::vector<std::vector<int>>;

// One step in turning a into b, from left to right. Keep costs 0 and the others 1.
enum class Edit { Keep, Replace, Insert, Delete };
using EditScript = std::vector<Edit>;

DistanceTable levenshtein_table(WordView a, WordView b);

// Keeps one row of the table at a time: O(|b|) memory.
int levenshtein_distance(WordView a, WordView b);

// A cheapest script. Read from its end, it prefers Keep or Replace, then Delete, then Insert.
EditScript edit_script(WordView a, WordView b);

}  // namespace trellis
