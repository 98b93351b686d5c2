// Looking students up by what others call them.
#pragma once

#include <map>
#include <set>

#include "intake/student.hpp"

namespace trellis::grader {

// With each accent as part of its letter. A Mac writes the two apart.
std::string composed(const std::string& name);

// Its letters and digits, in lower case: what is left of a name in any system's file names.
std::string bare_name(const std::string& name);

// Whether the two may be one person's, in whichever order of their words.
bool is_same_name(const std::string& a, const std::string& b);

// The name, and then each run of its words that begins or ends it, the longest first. Of hw3-s01
// they are hw3-s01, s01 and hw3.
Strings parts_of_name(const std::string& name);

// Each answer is an index into the students. There is none unless just one of them fits.
class Directory {
 public:
  using Found = std::optional<std::size_t>;
  using Several = std::set<std::size_t>;

  explicit Directory(const std::vector<Student>& students);

  [[nodiscard]] Found by_own_id(const std::string& id) const;
  [[nodiscard]] Found by_aliases(const Strings& aliases) const;
  // By their own id, or else by an alias, or else by what comes before the @ of their address.
  [[nodiscard]] Found by_id(const std::string& id) const;
  // By the first of parts_of_name() that is somebody's id, unless the rest names another.
  [[nodiscard]] Found by_part_of(const std::string& name) const;
  [[nodiscard]] Found by_name(const std::string& name) const;

  // Those whose ids are words of the name. A word of one or two characters may be anything.
  [[nodiscard]] Several named_in(const std::string& name) const;
  [[nodiscard]] Several namesakes(const std::string& name) const;
  // None if no group has that bare name, or several do.
  [[nodiscard]] Several members_of(const std::string& group) const;

 private:
  using Index = std::map<std::string, Several>;

  Index ids_;
  Index aliases_;
  Index mailboxes_;
  Index names_;
  std::map<std::string, Index> groups_;  // by the bare name, and then by the whole
};

}  // namespace trellis::grader
