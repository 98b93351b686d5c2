// Results as plain text, for a terminal and for results.json. All that comes from a student is
// made printable here, and marks show without colour too.
#pragma once

#include "feedback/result.hpp"

namespace trellis::grader {

struct TextStyle {
  bool colour = false;
  int width = 100;
};

std::string document_text(const Document& document, const TextStyle& style, int indent = 0);

// "✓" or "✗"
std::string verdict_sign(bool passed, const TextStyle& style);

// The task's parts and feedback under a line with its mark.
std::string task_text(const TaskResult& task, Disclosure level, const TextStyle& style);
// The same without that line.
std::string feedback_text(const TaskResult& task, Disclosure level, const TextStyle& style,
                          int indent = 0);

}  // namespace trellis::grader
