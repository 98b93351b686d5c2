// What a user may have meant by a command line that cannot be parsed.
#pragma once

#include <map>

#include "formats/phrases.hpp"

namespace trellis::grader {

// `flags` has those of each command, and under "" those that stand with any. `command` is the one
// that was given, or "". `unknown` are the arguments that nothing took. Returns "" for no idea.
std::string misuse_message(const std::map<std::string, Strings>& flags, const std::string& command,
                           const Strings& unknown);

}  // namespace trellis::grader
