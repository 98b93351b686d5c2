// Results go to stdout, and messages and progress to stderr.
#pragma once

#include "feedback/text.hpp"
#include "system/files.hpp"
#include "system/observer.hpp"

namespace trellis::grader {

// Colour only on a terminal, and not under NO_COLOR.
TextStyle stdout_style();
bool stdout_is_terminal();

// Throws GraderError if stdout cannot take it.
void print(std::string_view text);
void tell(std::string_view message);

// Writes those that are not there yet, and prints of each whether it was written or kept.
void write_missing(const fs::path& folder, const std::vector<NamedText>& files);

// Tells on stderr, and draws a progress bar there if that is a terminal.
const Observer& terminal();

}  // namespace trellis::grader
