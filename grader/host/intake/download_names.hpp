// What the names in each course system's download say.
#pragma once

#include "intake/raw_files.hpp"

namespace trellis::grader {

struct Label {
  Student student;
  std::string path;       // within the submission; "" for what is no file of it
  std::string attempt{};  // later ones sort later
  bool is_anonymous = false;
};

// Nothing if the system gives no such name.
std::optional<Label> label_of(System system, const std::string& path);

// The one by which most of the names at the top can be read.
System system_of(const RawFiles& files);

// Of "a/b/c", these are "a", "a/" and "b/c".
std::string first_step(const std::string& path);
std::string top_of(const RawFile& file);
std::string after_first_step(const std::string& path);

}  // namespace trellis::grader
