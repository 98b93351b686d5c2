#include "report/exam_pages.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "assignment/cover.hpp"
#include "course/personal_input.hpp"
#include "course/sheet_text.hpp"
#include "formats/tokens.hpp"
#include "system/parallel.hpp"
#include "system/process.hpp"

namespace trellis::grader {
namespace {

// As many for every student, so that the room says nothing of the answer's size.
constexpr std::size_t open_rows = 12;

Strings cells_of(std::string_view line) {
  Strings cells;
  for (std::size_t from = 1, bar = 0; (bar = line.find('|', from)) != npos; from = bar + 1) {
    // On paper, a pair needs no quotes to be one name.
    const std::string cell = trimmed(std::string(line.substr(from, bar - from)));
    cells.push_back(cell.find(',') != npos && cell.ends_with(")\"") ? replace_all(cell, "\"", "")
                                                                    : cell);
  }
  return cells;
}

// A table that ends in empty rows has as many as the answer needs.
Data grid_data(std::vector<Strings> rows, bool is_blank) {
  if (is_blank && join(rows.back(), "").empty())
    rows.resize(std::max(rows.size(), open_rows + 1), Strings(rows[0].size()));
  Data list = Data::list();
  for (const Strings& row : rows) list.push(Data::map({{"cells", row}}));
  return Data::map({{"grid", Data::map({{"rows", list}})}});
}

// A sheet's form, as tables and lines to write on.
Data form_data(const std::string& form, bool is_blank) {
  Data pieces = Data::list();
  std::vector<Strings> rows;
  for (const std::string& line : lines_of(form + "\n\n")) {
    if (line.starts_with('|')) {
      if (rows.size() != 1 || line.find("--") == npos || line.find_first_not_of("|-: ") != npos)
        rows.push_back(cells_of(line));
      continue;
    }
    if (!rows.empty()) pieces.push(grid_data(std::exchange(rows, {}), is_blank));
    if (!trimmed(line).empty()) pieces.push(Data::map({{"line", line}}));
  }
  return pieces;
}

Document working_of(const Construction& construction, const Input& input) {
  Document document;
  if (construction.derivation == nullptr) return document;
  try {
    const Derivation steps = construction.derivation(input);
    for (std::size_t number = 1; const Step& step : steps) {
      document.emplace_back(
          Paragraph{fmt::format("{}. {}", number++, step.title), Paragraph::Style::Hint});
      document.insert(document.end(), step.reasoning.begin(), step.reasoning.end());
    }
    document.emplace_back(steps.back().state);
  } catch (const LimitExceeded& error) {
    return {Paragraph{fmt::format("The derivation is left out: {}.", error.what())}};
  }
  return document;
}

class Paper {
 public:
  // Only the first paper's key has the derivations that are the same for all.
  Paper(const PageMaker& maker, const Assignment& assignment, const Student& student, bool is_first)
      : maker_(maker), assignment_(assignment), student_(student), is_first_(is_first) {
    for (const Task& task : assignment.tasks) task.written ? add_written(task) : add_open(task);
  }

  [[nodiscard]] Data data(bool is_key) const {
    return Data::map(
        {{"id", student_.id}, {"name", student_.name}, {"tasks", is_key ? answers_ : questions_}});
  }

 private:
  [[nodiscard]] Data begun(const Task& task, const Document& question) const {
    return Data::map({{"number", static_cast<int>(questions_.items().size()) + 1},
                      {"heading", title_of(task)},
                      {"task", task.id},
                      {"worth", points_phrase(task)},
                      {"notes", maker_.blocks(question)}});
  }

  void add_written(const Task& task) {
    const WrittenTask& written = *task.written;
    const Construction& construction = task.construction();
    const Input input = input_for(written, construction, assignment_.seed, task.id, student_.id);
    const SideBySide given = shown_input(written, construction, input);
    Document question{Paragraph{instructions_for(written, construction, input)}};
    if (!written.wording().empty()) question.emplace_back(Paragraph{written.wording()});
    question.emplace_back(given);
    Data asked = begun(task, question);
    asked.add("form", form_data(form_text(written, construction, input, false), true));
    asked.add("room", "working");

    Data answer = begun(task, {Paragraph{written.wording()}, given});
    answer.add("form", form_data(form_text(written, construction, input, true), false));
    if (task.is_personal() || is_first_)
      answer.add("working", Data::map({{"notes", maker_.blocks(working_of(construction, input))}}));
    questions_.push(asked);
    answers_.push(answer);
  }

  void add_open(const Task& task) {
    Data asked = begun(
        task, task.is_code() ? Document{Paragraph{"Write the functions that this header declares."},
                                        Listing{"", task.exercise.header}}
                             : Document{Paragraph{task.question}});
    asked.add("room", "page");
    answers_.push(begun(task, {Paragraph{"This task has no one answer."}}));
    questions_.push(asked);
  }

  const PageMaker& maker_;
  const Assignment& assignment_;
  const Student& student_;
  bool is_first_;
  Data questions_ = Data::list();
  Data answers_ = Data::list();
};

}  // namespace

ExamPages exam_pages(const PageMaker& maker, const Assignment& assignment,
                     const std::vector<Student>& students) {
  std::vector<std::optional<Paper>> papers(students.size());
  in_parallel(students.size(), usable_cores(),
              [&](std::size_t i) { papers[i].emplace(maker, assignment, students[i], i == 0); });
  const auto page = [&](bool is_key) {
    Data list = Data::list();
    for (const std::optional<Paper>& paper : papers) list.push(paper.value().data(is_key));
    return maker.render("exam.html",
                        Data::map({{"title", assignment.title + (is_key ? ": the key" : "")},
                                   {"date", assignment.late.due_text},
                                   {"total", points_phrase(assignment)},
                                   {"is_key", is_key},
                                   {"papers", list}}));
  };
  return {page(false), page(true)};
}

}  // namespace trellis::grader
