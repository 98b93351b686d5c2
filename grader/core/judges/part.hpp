#pragma once

#include <functional>

#include "judges/judges.hpp"

namespace trellis::grader {

// Works out an answer: the right one, or the one that a known mistake gives.
using Model = std::function<Answer(const Input&)>;

// A model that is a program, or a record of one, has none for this input. what() says why.
struct NoAnswer : LimitExceeded {
  using LimitExceeded::LimitExceeded;
};

// One function of an exercise, scored on its own, and the question that asks for the same by hand.
// Each is a constant of the catalogue or belongs to a custom exercise. All that is about it points
// to it.
struct Part {
  std::string function;
  std::string title;  // of its answer, as `solve` shows it
  Strings uses{};     // the input's keys that it is given, in order; all of them if empty
  void (*call)(const Input&, Request&) = nullptr;  // one call with just those values, if null
  SideBySide (*given)(const Input&) = nullptr;     // for feedback, if `call` sends something else
  std::function<Answer(const Input&, Reply&)> read{};  // throws Malformed
  Model expected;
  Judge judge = nullptr;
  std::function<bool(const Input&)> applies{};       // to every input, if null
  std::function<bool(const Input&)> is_too_large{};  // for code to be tried on it
  std::string if_endless{};                          // what to look at when it never returns
  std::string if_slow =
      "Look for work that is done again and again, or for something large that is copied.";

  [[nodiscard]] bool is_about(const Input& input) const {
    return applies == nullptr || applies(input);
  }
  [[nodiscard]] bool takes(const Input& input) const {
    return is_about(input) && (is_too_large == nullptr || !is_too_large(input));
  }
};

}  // namespace trellis::grader
