#include "levenshtein.hpp"

std::vector<std::vector<int>> levenshtein_table([[maybe_unused]] const std::string& a,
                                                [[maybe_unused]] const std::string& b) {
  // TODO: Return the table of distances: a.size() + 1 rows of b.size() + 1 entries each.
  kit::not_written_yet();
}

int levenshtein_distance([[maybe_unused]] const std::string& a,
                         [[maybe_unused]] const std::string& b) {
  // TODO: Return the distance. Either word may be empty.
  kit::not_written_yet();
}

std::vector<kit::Edit> edit_script([[maybe_unused]] const std::string& a,
                                   [[maybe_unused]] const std::string& b) {
  // TODO: Return a cheapest script: the steps from left to right, with a kit::Edit::Keep for each
  // symbol that stays.
  kit::not_written_yet();
}
