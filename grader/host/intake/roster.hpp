// Who is in the class: a list of one's own, or the sheet that a course system exports.
#pragma once

#include "intake/submissions.hpp"
#include "intake/tables.hpp"

namespace trellis::grader {

struct Roster {
  System system = System::Plain;
  std::vector<Student> students{};
  std::vector<Strings> rows{};  // the cells of each student's row
  Strings header{};
  Strings points{};  // Canvas's row "Points Possible"
};

// As CSV. Of a workbook, it is the first sheet that has a header. Throws InputError.
std::string roster_text(const fs::path& file);

// One id on each line, or a table: with a column `id`, or the sheet of marks of Canvas, Moodle,
// Blackboard or Brightspace. Each id has to serve as the name of a folder. Throws InputError.
Roster read_roster(const fs::path& file);

// The id in a row of a course system's sheet; "" in one that is no student's.
std::string id_in(System system, const Strings& header, const Strings& row);

}  // namespace trellis::grader
