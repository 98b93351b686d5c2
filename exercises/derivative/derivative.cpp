#include "derivative.hpp"

bool nullable([[maybe_unused]] const kit::Regex& regex) {
  // Look at regex.kind. The subtrees, if there are any, are in regex.operands.
  kit::not_written_yet();
}

kit::Regex derivative([[maybe_unused]] const kit::Regex& regex, [[maybe_unused]] char symbol) {
  // Build the answer with kit::empty_set, kit::epsilon, kit::union_of and kit::concat.
  kit::not_written_yet();
}

kit::Regex derivative_by_word([[maybe_unused]] const kit::Regex& regex,
                              [[maybe_unused]] const std::string& word) {
  // The word may be empty.
  kit::not_written_yet();
}
