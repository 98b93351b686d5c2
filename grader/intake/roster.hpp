// Who is in the class: a list of one's own, or the sheet that a course system exports.
#pragma once

#include "intake/submissions.hpp"

namespace trellis::grader {

struct Roster {
  System system = System::Plain;
  std::vector<Student> students{};
  std::vector<Strings> rows{};  // the cells of each student's row
  Strings header{};
};

// One id on each line, or a CSV file: with a column `id`, or Canvas's gradebook, Moodle's worksheet
// or Blackboard's grade centre. Each id has to serve as the name of a folder. Throws InputError.
Roster read_roster(const fs::path& file);

// The index of the student with this id, or else of the only one who has it in another column.
std::optional<std::size_t> find_student(const Roster& roster, const std::string& id);

// Gives each submission the id and name that the roster has for it, and adds an empty one for each
// student who has none.
void apply_roster(const Roster& roster, Download& download);

// For a system's own sheet beside another roster, whose ids stay: adds the times of submission, and
// the system's ids of those whom the download does not name.
void apply_sheet(const Roster& sheet, Download& download);

}  // namespace trellis::grader
