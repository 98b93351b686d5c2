// A task that is worked by hand.
#pragma once

#include "course/exercise.hpp"
#include "course/input_standard.hpp"

namespace trellis::grader {

struct WrittenTask {
  std::optional<Input> input{};  // absent if each student has their own
  Bounds size{};                 // of a personal input
  std::string question{};        // the instructor's own words; for a design task, the language
  bool self_check = false;       // whether `check` marks the student's copy, or only reads it
  std::optional<InputStandard> standard{};  // of a personal input under `format: 2`
  std::vector<Word> accepts{};              // words that are in a design task's language
  std::vector<Word> rejects{};
  Strings questions{};  // the names of those that are asked; all, if it is empty

  [[nodiscard]] bool asks(const Question& each) const;
  // Those that are asked about this input.
  [[nodiscard]] std::vector<Question> questions_for(const Construction& construction,
                                                    const Input& given) const;

  // The question and those words, as students read them; or "".
  [[nodiscard]] std::string wording() const;
  // Adds the keys `question`, `questions`, `accepts` and `rejects`, where they are not empty.
  void write_wording(Data& task) const;
};

// ε, "ab", "ba"
std::string words_text(const std::vector<Word>& words);

// The keys `input`, `size`, `question`, `questions`, `accepts`, `rejects` and `self_check` of a
// task in a file of this format. Throws InputError.
WrittenTask read_written(const Data& task, const Construction& construction, int format = 1);

}  // namespace trellis::grader
