// Questions that are answered on a line or two: `key: value`.
#pragma once

#include "judge/judges.hpp"
#include "paper/question.hpp"

namespace trellis::grader {

// A number, or yes or no. `follows` gives what it comes to by the student's earlier answers, or "".
Question scalar_question(const std::string& key, std::string function, double weight,
                         std::function<std::string(const Asked&)> follows = nullptr);

// How far the window at `window` moves by `tables`, those of the earlier questions; nothing if a
// cell that is needed holds no number.
using WindowShift =
    std::function<std::optional<int>(const Input&, const std::vector<Answer>& tables, int window)>;

// `windows:` and `ends:`, or `matches:` if there are several patterns.
Question search_question(std::string function, double weight, bool with_patterns,
                         WindowShift shift);

// `script:`, after the question for the distance.
Question script_question(std::string function, double weight);

// `witness:`, a word or "none". One that `is_a_witness` passes, but that is too long, earns half.
Question witness_question(std::string function, Judge is_a_witness);

// `by a:`, `by ab:` and so on, each a regex.
Question derivatives_question(std::string function, double weight);

}  // namespace trellis::grader
