#pragma once

#include "formats/data.hpp"

namespace trellis::grader {

// Keys keep their order, and invalid UTF-8 is replaced. On one line unless `indented`.
std::string to_json(const Data& data, bool indented = false);

// Throws InputError.
Data read_json(std::string_view text);

}  // namespace trellis::grader
