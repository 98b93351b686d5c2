// Questions that are answered on a line or two: `key: value`.
#pragma once

#include "judges/judges.hpp"
#include "questions/question.hpp"

namespace trellis::grader {

// A number, or yes or no. `follows` gives what it comes to by the student's earlier answers, or a
// blank.
Question scalar_question(const std::string& key, const Part& part, double weight,
                         std::function<Item(const Asked&)> follows = nullptr);

// The table of an earlier question: the right one, or the student's own.
using TableOf = std::function<const Answer&(const Part&)>;
// How far the window at `window` moves by those tables; nothing if a cell that is needed holds no
// number.
using WindowShift =
    std::function<std::optional<int>(const Input&, const TableOf& table_of, int window)>;

// `windows:` and `ends:`, or `matches:` if there are several patterns.
Question search_question(const Part& part, double weight, bool with_patterns, WindowShift shift);

// `script:`, after the question for `distance`.
Question script_question(const Part& part, double weight, const Part& distance);

// `witness:`, a word or "none". One that `is_a_witness` passes, but that is too long, earns half.
Question witness_question(const Part& part, Judge is_a_witness);

// `by a:`, `by ab:` and so on, each a regex.
Question derivatives_question(const Part& part, double weight);

}  // namespace trellis::grader
