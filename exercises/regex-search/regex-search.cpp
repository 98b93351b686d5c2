#include "regex-search.hpp"

std::vector<int> regex_ends([[maybe_unused]] const kit::Regex& regex,
                            [[maybe_unused]] const std::string& text) {
  // TODO: Return the ends of the matches. Run an NFA of the regex once over the text, and let a new
  // attempt join before each symbol.
  kit::not_written_yet();
}
