// Design a regex for a language.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader::design_regex_entry {

Construction construction();

}  // namespace trellis::grader::design_regex_entry
