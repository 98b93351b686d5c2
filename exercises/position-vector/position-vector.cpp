#include "position-vector.hpp"

std::vector<std::set<int>> position_marks([[maybe_unused]] const kit::Regex& regex,
                                          [[maybe_unused]] const std::string& word) {
  // TODO: Return the marks at the start and after each symbol: word.size() + 1 sets, each made
  // afresh.
  kit::not_written_yet();
}
