#include "derivative.hpp"

bool nullable([[maybe_unused]] const kit::Regex& regex) {
  // TODO: Return whether the regex matches the empty word. Look at regex.kind. The subtrees, if
  // there are any, are in regex.operands.
  kit::not_written_yet();
}

kit::Regex derivative([[maybe_unused]] const kit::Regex& regex, [[maybe_unused]] char symbol) {
  // TODO: Return the derivative by `symbol`. Build the answer with kit::empty_set, kit::epsilon,
  // kit::union_of and kit::concat.
  kit::not_written_yet();
}

kit::Regex derivative_by_word([[maybe_unused]] const kit::Regex& regex,
                              [[maybe_unused]] const std::string& word) {
  // TODO: Return the derivative by `word`, which may be empty.
  kit::not_written_yet();
}
