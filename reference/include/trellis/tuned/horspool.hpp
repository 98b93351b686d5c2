// Horspool's search on bytes. Each shift has to wait for two reads from memory, so four windows
// move at once, each through a quarter of the text.
#pragma once

#include <string_view>
#include <vector>

namespace trellis::tuned {

// The ends of horspool_search(), where one char is one symbol. Throws std::invalid_argument on an
// empty pattern.
std::vector<std::size_t> horspool_ends(std::string_view pattern, std::string_view text);

}  // namespace trellis::tuned
