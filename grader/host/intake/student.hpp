#pragma once

#include <optional>
#include "formats/phrases.hpp"
#include "system/moment.hpp"

namespace trellis::grader {

enum class System { Plain, Canvas, Moodle, Blackboard };

inline const std::string& system_name(System system) {
  static const Strings names{"plain", "Canvas", "Moodle", "Blackboard"};
  return names[static_cast<int>(system)];
}

struct Student {
  std::string id;
  std::string name{};
  std::string system_id{};  // by which the course system knows them, if it is one's download
  std::optional<Moment> submitted{};
  bool is_marked_late = false;  // by a system that gives no time
};

// What the instructor is told about the files.
struct Remark {
  enum class Kind {
    Flag,    // needs a decision, or a look
    Guess,   // something was taken for what it does not quite say
    Unused,  // a file that no task used
  };
  Kind kind = Kind::Unused;
  std::string text;
};
using Remarks = std::vector<Remark>;

inline const std::string& kind_name(Remark::Kind kind) {
  static const Strings names{"flag", "guess", "unused"};
  return names[static_cast<int>(kind)];
}

}  // namespace trellis::grader
