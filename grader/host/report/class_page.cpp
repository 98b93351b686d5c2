#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <numeric>

#include "report/lessons.hpp"
#include "report/pages.hpp"

namespace trellis::grader {
namespace {

std::string view_of(const StudentResult& student) { return url_of(instructor_page(student)); }

int percent(int part, int whole) { return whole == 0 ? 0 : 100 * part / whole; }

Data mark_cell(const std::optional<double>& score) {
  return Data::map({{"mark", score ? number_text(*score) : "–"}, {"key", score.value_or(-1)}});
}

Data student_rows(const ClassResult& result) {
  Data rows = Data::list();
  for (const StudentResult& student : result.students) {
    Data cells = Data::list();
    for (const TaskResult& task : student.tasks) {
      Data cell = mark_cell(task.score);
      cell.add("task", task.id);
      add_standing(task, cell);
      cells.push(cell);
    }
    rows.push(Data::map(
        {{"id", student.id},
         {"name", student.name},
         {"late",
          student.days_late > 0 ? Data(counted(student.days_late, "day") + " late") : Data()},
         {"group", student.group.empty() ? Data() : Data(student.group)},
         {"bonus", student.bonus > 0 ? Data(student.bonus) : Data()},
         {"view", view_of(student)},
         {"own_page", url_of("students/" + page_name(student.id))},
         {"total", mark_cell(student.scaled_score())},
         {"cells", cells}}));
  }
  return rows;
}

std::vector<double> sorted_totals(const ClassResult& result) {
  std::vector<double> totals;
  for (const StudentResult& student : result.students) {
    if (const auto score = student.scaled_score()) totals.push_back(*score);
  }
  std::ranges::sort(totals);
  return totals;
}

// Tenths of the points, with full marks on their own.
Data distribution(const std::vector<double>& totals, double max_score) {
  std::array<int, 11> counts{};
  for (const double total : totals) {
    ++counts[max_score > 0 ? std::min(10, static_cast<int>(total * 10 / max_score + 1e-9)) : 10];
  }
  Data bins = Data::list();
  for (int bin = 10; bin >= 0 && !totals.empty(); --bin) {
    bins.push(
        Data::map({{"range", bin == 10 ? "100%" : fmt::format("{}–{}%", 10 * bin, 10 * bin + 9)},
                   {"count", counts[bin]},
                   {"width", percent(counts[bin], std::ranges::max(counts))}}));
  }
  return bins;
}

std::string summary(const ClassResult& result, const std::vector<double>& totals) {
  std::string text =
      fmt::format("{}, out of {} points.", counted(result.students.size(), "student"),
                  number_text(result.students.front().full_marks()));
  if (!totals.empty()) {
    const double mean =
        std::accumulate(totals.begin(), totals.end(), 0.0) / static_cast<double>(totals.size());
    const double median = (totals[totals.size() / 2] + totals[(totals.size() - 1) / 2]) / 2;
    text += fmt::format(" Mean {}, median {}.", number_text(mean), number_text(median));
  }
  const std::size_t excused = std::ranges::count_if(result.students, &StudentResult::is_excused);
  if (excused > 0) text += fmt::format(" Excused: {}.", excused);
  if (const std::size_t unmarked = result.students.size() - totals.size() - excused; unmarked > 0)
    text += fmt::format(" Without a mark yet: {}.", unmarked);
  return text;
}

// Among those who handed the task in.
Data pass_rates(const ClassResult& result) {
  Data rows = Data::list();
  for (std::size_t t = 0; t < result.students.front().tasks.size(); ++t) {
    if (result.students.front().tasks[t].verdict == Verdict::Manual) continue;
    int handed_in = 0;
    std::vector<std::pair<std::string, int>> passes;
    for (const StudentResult& student : result.students) {
      const TaskResult& task = student.tasks[t];
      if (task.verdict != Verdict::Missing && task.verdict != Verdict::GraderError) ++handed_in;
      for (const PartResult& part : task.parts) {
        auto own = std::ranges::find(passes, part.function, &std::pair<std::string, int>::first);
        if (own == passes.end()) own = passes.emplace(own, part.function, 0);
        if (part.verdict == Verdict::Passed) ++own->second;
      }
    }
    if (passes.empty()) passes.emplace_back("all parts", 0);
    for (const auto& [function, passed] : passes) {
      rows.push(Data::map({{"task", result.students.front().tasks[t].id},
                           {"function", function},
                           {"count", fmt::format("{} of {}", passed, handed_in)},
                           {"width", percent(passed, handed_in)}}));
    }
  }
  return rows;
}

Data lesson_rows(const ClassResult& result) {
  Data rows = Data::list();
  for (const auto& [task, title, detail, students] : lessons_in(result)) {
    Data made_by = Data::list();
    for (const StudentResult* student : students)
      made_by.push(Data::map({{"id", student->id}, {"view", view_of(*student)}}));
    rows.push(Data::map({{"task", task},
                         {"mistake", title},
                         {"detail", detail.empty() ? Data() : Data(detail)},
                         {"count", static_cast<int>(students.size())},
                         {"made_by", made_by}}));
  }
  return rows;
}

Data review_rows(const Review& review) {
  static const Strings concerns{"The class",     "No mark",   "Whose work", "Not read",
                                "Another input", "Gradebook", "Which file", "Lateness",
                                "By hand",       "Copied?"};
  constexpr std::size_t most_shown = 6;
  Data rows = Data::list();
  for (const Review& entry : alike_together(review)) {
    Data who = Data::list();
    for (const ReviewItem& item : entry) {
      if (item.student == nullptr) continue;
      const Strings& tasks = item.flag.tasks;
      who.push(Data::map(
          {{"id", item.student->id},
           {"view", view_of(*item.student) + (tasks.size() == 1 ? "#task-" + tasks[0] : "")},
           {"files", file_links(*item.student, item.files(), "")}}));
    }
    rows.push(Data::map({{"concern", concerns[static_cast<int>(entry[0].flag.concern)]},
                         {"text", entry[0].flag.text},
                         {"is_long", entry.size() > most_shown},
                         {"many", counted(entry.size(), "student")},
                         {"who", who}}));
  }
  return review.empty() ? Data() : Data::map({{"rows", rows}});
}

Data guess_rows(const ClassResult& result) {
  Data rows = Data::list();
  for (const auto& [student, remark] : all_remarks(result)) {
    if (remark.kind == Remark::Kind::Flag) continue;
    rows.push(Data::map(
        {{"id", student},
         {"view", student.empty() ? Data() : Data(url_of("instructor/" + page_name(student)))},
         {"kind", kind_name(remark.kind)},
         {"text", remark.text}}));
  }
  return rows.items().empty()
             ? Data()
             : Data::map({{"count", static_cast<int>(rows.items().size())}, {"rows", rows}});
}

}  // namespace

std::string class_page(const PageMaker& maker, const ClassResult& result, const Review& review,
                       const Strings& import_notes) {
  const StudentResult& first = result.students.front();
  Data columns = Data::list();
  for (const TaskResult& task : first.tasks) {
    columns.push(Data::map({{"task", task.id}, {"points", task.max_score}}));
  }
  const std::vector<double> totals = sorted_totals(result);
  const Data mistakes = lesson_rows(result);
  return maker.render(
      "class.html",
      Data::map(
          {{"title", result.title},
           {"summary", summary(result, totals)},
           {"flags", review_rows(review)},
           {"import_notes", import_notes},
           {"has_keys", !result.key_samples.empty()},
           {"keys", result.key_samples},
           {"guesses", guess_rows(result)},
           {"any_mistakes", !mistakes.items().empty()},
           {"mistakes", mistakes},
           {"any_totals", !totals.empty()},
           {"distribution", distribution(totals, first.full_marks())},
           {"pass_rates", pass_rates(result)},
           {"columns", columns},
           {"students", student_rows(result)},
           {"confinement", result.confinement.empty() ? Data() : Data(join(result.confinement))}}));
}

}  // namespace trellis::grader
