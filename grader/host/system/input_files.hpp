// Reading the files that a user names, and those that they name in turn.
#pragma once

#include "system/files.hpp"
#include "values/language_file.hpp"

namespace trellis::grader {

// Writes a line on stderr, for what was read in one way and could have been meant in another.
void warn(std::string_view message);

// For Data that may name files, from the folder of its own file.
const Surroundings& on_disk();

// These throw InputError. The first gives the text of any file that document_in() reads.
std::string read_document(const fs::path& file, bool warns = true);
Data read_yaml(const fs::path& file);
// read_description(), with the notes written on stderr.
Description read_and_warn(const NamedText& file);

}  // namespace trellis::grader
