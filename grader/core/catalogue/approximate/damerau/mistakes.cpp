#include <algorithm>

#include "catalogue/approximate/damerau/entry.hpp"
#include "catalogue/approximate/distance_parts.hpp"
#include "trellis/distance/damerau.hpp"

namespace trellis::grader::damerau_entry {
namespace {

Symptom table_by(FillTable fill) {
  return {&table_part, [=](const Input& in) { return distance_table(in, filled_table(in, fill)); }};
}

Symptom true_distance_by(FillTable fill) {
  return {&distance_part, [=](const Input& in) { return as_distance(distance_by(in, fill)); }};
}

bool is_half_a_swap(WordView a, WordView b, int i, int j) {
  return i > 1 && j > 1 && a[i - 1] == b[j - 2];
}

template <int cost, bool (*may_swap)(WordView a, WordView b, int i, int j)>
DistanceTable with_swaps(WordView a, WordView b) {
  DistanceTable d = levenshtein_table(a, b);  // for its first row and column
  for (int i = 1; i <= length(a); ++i) {
    for (int j = 1; j <= length(b); ++j) {
      d[i][j] = std::min(
          {d[i - 1][j] + 1, d[i][j - 1] + 1, d[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      if (may_swap(a, b, i, j)) d[i][j] = std::min(d[i][j], d[i - 2][j - 2] + cost);
    }
  }
  return d;
}

}  // namespace

std::vector<Mistake> mistakes() {
  return {
      {"no-transposition",
       "counting a swap of neighbours as two edits",
       "That is Levenshtein's distance. Here ab and ba are one edit apart.",
       {table_by(levenshtein_table), true_distance_by(levenshtein_table)}},
      {"transposition-free",
       "letting a swap cost nothing",
       "It is an edit like the others.",
       {table_by(with_swaps<0, is_swap>)}},
      {"transposition-half-checked",
       "checking just one of the two swapped symbols",
       "Each of the last two symbols of a has to be the other one of b.",
       {table_by(with_swaps<1, is_half_a_swap>)}},
      {"restricted-for-true",
       "giving the restricted distance",
       "After a swap, a symbol may still be put between the two: ca, ac, abc.",
       {true_distance_by(restricted_table)}},
  };
}

}  // namespace trellis::grader::damerau_entry
