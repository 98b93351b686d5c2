// A worked solution, as text and as a page that steps forward and back.
#pragma once

#include "report/page_maker.hpp"
#include "report/text.hpp"

namespace trellis::grader {

// How things stand is printed after a step only where that is new and small, and at the end.
std::string steps_text(const SideBySide& input, const Steps& steps, const TextStyle& style);

std::string steps_page(const PageMaker& maker, const std::string& title, const SideBySide& input,
                       const Steps& steps);

}  // namespace trellis::grader
