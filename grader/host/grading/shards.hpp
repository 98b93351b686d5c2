// A class in parts, for several machines, and the joining of their results.
#pragma once

#include "grading/assignment_grader.hpp"
#include "grading/class_input.hpp"

namespace trellis::grader {

// "2/8", or "" for the whole class. Throws InputError.
Shard read_shard(const std::string& text);

// Writes the result of one shard into `folder`, with a digest of all that the shards of one run
// have to agree on.
void write_shard(ClassResult result, const ClassInput& input, const AssignmentGrader& grader,
                 const fs::path& folder);

// These throw InputError. Each of `paths` is a shard's file, or a folder that has some at most one
// step down.
std::vector<fs::path> shard_files(const Strings& paths);
ClassResult joined_shards(const std::vector<fs::path>& files);

}  // namespace trellis::grader
