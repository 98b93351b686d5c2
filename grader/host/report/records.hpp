// Results for programs and spreadsheets.
#pragma once

#include "report/review.hpp"

namespace trellis::grader {

// "" for no mark.
std::string mark_text(const std::optional<double>& score);

std::string results_json(const ClassResult& result, const Review& review);

// A row for each student and task of each item.
std::string review_csv(const Review& review);

// A row for each student: the id, the name if any is known, each task's score, and the total.
// No cell is a formula.
std::string grades_csv(const ClassResult& result);

// A row for each flag, guess and unused file.
std::string intake_csv(const ClassResult& result);

// <task>/<student>/<file>, in UTF-8, as tools that look for copied work take them.
std::vector<NamedText> source_files(const StudentResult& student);

}  // namespace trellis::grader
