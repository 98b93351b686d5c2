#include "catalogue/answers.hpp"
#include "catalogue/approximate/damerau/entry.hpp"
#include "catalogue/approximate/distance_parts.hpp"
#include "trellis/distance/damerau.hpp"

namespace trellis::grader::damerau_entry {
namespace {

Answer right_table(const Input& input) {
  return distance_table(input, filled_table(input, restricted_table));
}

Answer right_distance(const Input& input) { return as_distance(distance_by(input, damerau_table)); }

}  // namespace

const Part table_part{.function = "restricted_table",
                      .title = "the restricted distances, a down and b across",
                      .read = read_distance_table,
                      .expected = right_table,
                      .judge = same_table};

const Part distance_part{.function = "damerau_distance",
                         .title = "the true distance",
                         .read = read_number,
                         .expected = right_distance,
                         .judge = same_scalar,
                         .if_slow =
                             "Trying edit after edit takes exponential time. A table has each pair "
                             "of prefixes once."};

bool is_swap(WordView a, WordView b, int i, int j) {
  return i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
}

}  // namespace trellis::grader::damerau_entry
