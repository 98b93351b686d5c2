#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace trellis::grader {

namespace fs = std::filesystem;

// A text file, decoded as decode_text() does. Throws InputError.
std::string read_text(const fs::path& file);

// Replaces the file in one step, so that a reader never sees half of it. Creates its folder if
// need be. Throws GraderError.
void write_file(const fs::path& file, std::string_view content);

// Removes, anywhere below `folder`, what write_file() was writing when its run was killed.
void remove_drafts(const fs::path& folder);

// write_file() for a file that the user named: a bad name is an InputError, and a device is
// refused.
void write_named_file(const fs::path& file, std::string_view content);

// What a folder holds, in natural order, without names that begin with a dot. Throws InputError.
std::vector<fs::path> folder_entries(const fs::path& folder);

// Creates a folder that the user named. Throws InputError if it cannot be written to.
void prepare_folder(const fs::path& folder);

}  // namespace trellis::grader
