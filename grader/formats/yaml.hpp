#pragma once

#include "formats/data.hpp"
#include "formats/files.hpp"

namespace trellis::grader {

// Beyond what YAML itself forbids, these refuse repeated keys, unclosed quotes, tags, a second
// document, and aliases that blow up. They throw InputError.
Data parse_yaml(const std::string& text, const std::string& file);
Data read_yaml(const fs::path& file);

// Reads back as the same tree, with every scalar as Text.
std::string to_yaml(const Data& data);

}  // namespace trellis::grader
