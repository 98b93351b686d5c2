#pragma once

#include "questions/question.hpp"

namespace trellis::grader {

struct Bounds {
  int least = 0;
  int most = 0;
};

// How a construction is worked by hand. With an input, it gives the sheet that a student fills in.
struct Worksheet {
  std::function<std::string(const Input&)> instructions;
  std::vector<Question> questions;
  // How hard an input is, for drawing personal ones; 0 for one that would make a dull task.
  std::function<int(const Input&)> size;
  std::string size_unit;
  Bounds usual_size;
  // What the sheet shows, if that is not the input as it stands.
  SideBySide (*given)(const Input&) = nullptr;
  // What the student's task file holds, if the input would be its own answer.
  Input (*handed_out)(const Input&) = nullptr;
  // A YAML answer as the questions read it, if it may also come as `solve --json` writes it.
  Data (*from_result)(const Input&, const Data&) = nullptr;
  // Whether the inputs ask for different things, such as a union or a star. Personal inputs are
  // then not chosen by how many mistakes they show, since that would always pick the same thing.
  bool has_kinds = false;
  // A further condition on personal inputs under `format: 2`, where an answer may be right by
  // chance.
  bool (*leaves_little_to_luck)(const Input&) = nullptr;
  // What is made of each input that is drawn under `format: 2`, if the cases for code are too
  // short.
  Input (*lengthened)(const Input&, Random&) = nullptr;
  // For a task that asks just the question of this name, if the usual instructions would mislead.
  std::map<std::string, std::string> instructions_for_one{};

  // Those of the questions that are about this input.
  [[nodiscard]] std::vector<Question> questions_for(const Input& input) const {
    std::vector<Question> asked = questions;
    std::erase_if(asked, [&](const Question& each) {
      return each.part != nullptr && !each.part->is_about(input);
    });
    return asked;
  }
};

// For a worksheet whose instructions are the same for every input.
inline auto saying(const std::string& text) {
  return [text](const Input&) { return text; };
}

inline constexpr const char* how_to_write_a_dfa =
    "Write a row for each state, and add rows as you need them. Put → or -> before the start "
    "state, and * before each final state. Write - where there is no transition.";
inline constexpr const char* how_to_write_an_nfa =
    "Write a row for each state, and add rows as you need them. Put → or -> before the start "
    "state, and * before each final state. Write several states as {1,2}, and - for none.";

}  // namespace trellis::grader
