// Work that a group hands in once, for all its members.
#pragma once

#include "intake/roster.hpp"

namespace trellis::grader {

// Takes the groups of a Moodle worksheet from the column that has the names of the download's
// folders, whatever its heading.
void find_group_column(const Download& download, Roster& worksheet);

// Files a submission that is named for one of the list's groups under one of its members.
void file_under_members(const Roster& list, Download& download);

// What shows that a download has the work of groups, without saying who their members are.
struct GroupSigns {
  Strings names{};  // of submissions that are not named for their students
  bool is_certain = false;
};
GroupSigns signs_of_groups(const Download& download, const Roster& list);

// Gives each member who has no files those of their group. A group with submissions that differ is
// flagged instead. So are, after `signs`, those who have neither files nor a group.
void share_within_groups(Download& download, const GroupSigns& signs);

}  // namespace trellis::grader
