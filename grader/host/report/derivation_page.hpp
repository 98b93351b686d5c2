// A derivation as a page that steps forward and back.
#pragma once

#include "report/page_maker.hpp"

namespace trellis::grader {

std::string steps_page(const PageMaker& maker, const std::string& title, const SideBySide& input,
                       const Derivation& steps);

}  // namespace trellis::grader
