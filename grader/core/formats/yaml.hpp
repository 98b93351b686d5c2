#pragma once

#include "formats/data.hpp"

namespace trellis::grader {

// Beyond what YAML itself forbids, this refuses repeated keys, unclosed quotes, tags, a second
// document, and aliases that blow up. It throws InputError.
Data parse_yaml(const std::string& text, const std::string& file,
                const Surroundings* surroundings = nullptr);

// Reads back as the same tree, with every scalar as Text.
std::string to_yaml(const Data& data);

}  // namespace trellis::grader
