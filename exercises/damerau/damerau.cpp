#include "damerau.hpp"

std::vector<std::vector<int>> restricted_table([[maybe_unused]] const std::string& a,
                                               [[maybe_unused]] const std::string& b) {
  // TODO: Return the table of restricted distances: a.size() + 1 rows of b.size() + 1 cells. A
  // transposition looks two rows and two columns back.
  kit::not_written_yet();
}

int damerau_distance([[maybe_unused]] const std::string& a, [[maybe_unused]] const std::string& b) {
  // TODO: Return the true distance. This is not always the last cell of the restricted table: from
  // ca to abc it is 2, not 3.
  kit::not_written_yet();
}
