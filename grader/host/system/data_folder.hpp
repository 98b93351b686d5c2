#pragma once

#include "system/files.hpp"

namespace trellis::grader {

// Holds exercises/, fixtures/, pages/, scripts/, source/ and the built kit/. It is found from the
// program's own place.
const fs::path& data_folder();

}  // namespace trellis::grader
