#ifndef TRELLIS_LEVENSHTEIN_HPP
#define TRELLIS_LEVENSHTEIN_HPP

#include "kit.hpp"

// An edit deletes, inserts or replaces one symbol, and costs 1. Each word has 0 to 150 symbols,
// which is too many for plain recursion. Each test case has 1 second of CPU time and 256 MiB.

// a.size() + 1 rows of b.size() + 1 entries. table[i][j] is the least number of edits that turn the
// first i symbols of `a` into the first j symbols of `b`.
// Example: from "a" to "ba" the rows are {0, 1, 2} and {1, 1, 1}.
std::vector<std::vector<int>> levenshtein_table(const std::string& a, const std::string& b);

// The least number of edits that turn `a` into `b`.
// Example: from "stone" to "tunes" it is 3.
int levenshtein_distance(const std::string& a, const std::string& b);

// Any cheapest list of steps that turns `a` into `b`, from left to right. It uses up both words
// exactly, so the Keep steps are listed too, and the number of its other steps is the distance.
// Keep and Replace use up one symbol of each word: Keep needs them equal, and Replace different.
// Insert uses up one symbol of `b`, and Delete one of `a`.
// Example: from "cat" to "ats" the script is Delete, Keep, Keep, Insert.
std::vector<kit::Edit> edit_script(const std::string& a, const std::string& b);

#endif
