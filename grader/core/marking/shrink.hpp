#pragma once

#include <functional>

#include "values/input.hpp"

namespace trellis::grader {

struct Trial {
  bool still_fails = false;
  int cost = 1;  // more for a run that hits a limit, since it takes long
};

// The budget counts runs and not seconds, so that every machine finds the same input.
inline constexpr int shrink_budget = 400;

// Takes the first smaller input that still fails, again and again, until none does or the budget
// is spent. The last input on which `attempt` said `still_fails` is the one returned.
Input shrink(Input failing, const std::function<Trial(const Input&)>& attempt,
             int budget = shrink_budget);

// Tries the same input with a, b, c, … for its symbols, and then with fewer different ones.
void reletter(Input failing, const std::function<Trial(const Input&)>& attempt);

}  // namespace trellis::grader
