// One page for a whole class holds each student's inputs under a seal that their id opens. So it
// lists no id, but whoever guesses one can read that student's inputs.
#pragma once

#include <string>
#include <string_view>

namespace trellis::grader {

// What the student's entry is filed under. Neither case nor spaces around the id matter.
std::string seal_label(std::string_view salt, std::string_view id);

// Seals these bytes, or opens them again.
std::string with_seal_turned(std::string bytes, std::string_view salt, std::string_view id);

}  // namespace trellis::grader
