// handout and workbook.
#include <fmt/format.h>

#include "assignment/handout.hpp"
#include "assignment/workbook.hpp"
#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "grading/report_folder.hpp"
#include "intake/roster.hpp"
#include "report/exam_pages.hpp"

namespace trellis::grader {

namespace {

void tell_of_compiler(const fs::path& workbook) {
  print(fmt::format("The page checks code with the compiler in {}. Keep that folder beside it.\n",
                    (workbook / "compiler").string()));
}

void write_exam(const Assignment& assignment, const std::vector<Student>& students,
                const fs::path& out) {
  prepare_folder(out);
  const ExamPages pages = exam_pages(page_maker(terminal()), assignment, students);
  write_named_file(out / "print.html", pages.papers);
  write_named_file(out / "key.html", pages.key);
  print(
      fmt::format("Wrote {}, with {}. Open it in a browser, and print it.\nKeep {} to yourself: it "
                  "holds the answers.\n",
                  (out / "print.html").string(), counted(students.size(), "paper"),
                  (out / "key.html").string()));
}

void write_homework(const Assignment& assignment, const std::vector<Student>& students,
                    const fs::path& out) {
  write_handouts(assignment, students, out);
  print(fmt::format("Wrote {} in {}, one to hand to each student, and the same packed in {}.\n",
                    counted(students.size(), "folder"), (out / "students").string(),
                    (out / "zips").string()));
  if (has_workbook()) {
    print(fmt::format("Or give the whole class the one page {}.\n",
                      (out / "workbook/index.html").string()));
    if (std::ranges::any_of(assignment.tasks, &Task::is_code)) tell_of_compiler(out / "workbook");
  } else {
    tell("This installation has no workbook, so there is no page for the class.");
  }
  if (fs::exists(out / "key"))
    print(fmt::format("Keep {} to yourself: it holds the answers to the written tasks.\n",
                      (out / "key").string()));
}

}  // namespace

ExitStatus handout_command(const HandoutOptions& options) {
  const Assignment assignment = assignment_at(options.assignment);
  if (options.roster.empty() && std::ranges::any_of(assignment.tasks, &Task::is_personal)) {
    throw InputError("this assignment has personal inputs; name the students with --roster FILE");
  }
  const std::vector<Student> students = options.roster.empty()
                                            ? std::vector{Student{options.print ? "" : "all"}}
                                            : read_roster(options.roster).students;
  (options.print ? write_exam : write_homework)(assignment, students, options.out);
  for (const std::string& line : key_samples(assignment)) print("The key of " + line + '\n');
  return Done;
}

ExitStatus workbook_command(const WorkbookOptions& options) {
  const fs::path out = options.out;
  write_practice_workbook(out, options.code);
  print(fmt::format("Wrote {}. Open it in a browser, or put it on any web site.\n",
                    (out / "index.html").string()));
  if (options.code) tell_of_compiler(out);
  return Done;
}

}  // namespace trellis::grader
