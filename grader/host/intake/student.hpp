#pragma once

#include <optional>
#include "formats/phrases.hpp"
#include "system/moment.hpp"

namespace trellis::grader {

enum class System { Plain, Canvas, Moodle, Blackboard, Brightspace, Ilias };

inline const std::string& system_name(System system) {
  static const Strings names{"plain", "Canvas", "Moodle", "Blackboard", "Brightspace", "ILIAS"};
  return names[static_cast<int>(system)];
}

struct Student {
  std::string id;
  std::string name{};
  std::string system_id{};  // by which the course system knows them, if it is one's download
  std::optional<TypedTime> submitted{};
  bool is_marked_late = false;     // by a system that gives no time
  std::optional<TypedTime> due{};  // their own
  std::string filed_as{};          // a folder's name that holds their id or login among other words
  Strings aliases{};               // their logins, e-mail addresses and other ids, in lower case
  std::string group{};
  Strings partners{};  // the ids of those with whom they have handed in
};

// Why a person has to look, the most urgent first.
enum class Concern {
  Class,     // it may spoil the marks of many
  Grader,    // its fault leaves a task without a mark
  Identity,  // whose the work is
  Unread,    // there may be an answer that was not marked
  Input,     // the answer is to another question
  Gradebook,
  Files,  // which of them counts
  Lateness,
  ByHand,
  Copying,  // it never changes a mark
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
  Concern concern = Concern::Files;  // of a flag
  Strings tasks{};                   // to which a flag is confined
};
using Remarks = std::vector<Remark>;

inline Remark flag(Concern concern, std::string text, Strings tasks = {}) {
  return {Remark::Kind::Flag, std::move(text), concern, std::move(tasks)};
}

inline const std::string& kind_name(Remark::Kind kind) {
  static const Strings names{"flag", "guess", "unused"};
  return names[static_cast<int>(kind)];
}

}  // namespace trellis::grader
