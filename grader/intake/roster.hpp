#pragma once

#include "formats/files.hpp"
#include "formats/phrases.hpp"

namespace trellis::grader {

// The students' ids: the column `id` of a CSV file, or one on each line. Each has to serve as the
// name of a folder. Throws InputError.
Strings read_roster(const fs::path& file);

}  // namespace trellis::grader
