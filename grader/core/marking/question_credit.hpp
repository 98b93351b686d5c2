// What one question of a sheet earns: how it compares with the guesses, and whether a known mistake
// or another convention explains what is wrong with it.
#pragma once

#include "marking/credit.hpp"

namespace trellis::grader {

// For one input, and any number of answers to it. It keeps what it has worked out about the input,
// and so is for one thread.
class QuestionAssessor {
 public:
  QuestionAssessor(const Construction& construction, Question question, const Input& input);

  [[nodiscard]] const Question& question() const { return question_; }
  [[nodiscard]] const Answer& right() const { return right_; }

  // It also notes in `marking` whether that is a guess.
  Tally tally(Marking& marking, const std::vector<Marking>& earlier);

  struct Reading {
    NamedFault fault;
    Marking marking;
    AnswerSheet rest;  // the sheet, if the reading has taken other lines from it
  };
  // The best reading of the answer in another convention, if that is right or nearly so. `plain` is
  // the usual one, without an answer if it failed, and `sheet` is as it was before that.
  std::optional<Reading> in_another_convention(const Marking& plain, const AnswerSheet& sheet,
                                               const std::vector<Marking>& earlier);

  // The known mistakes that give this answer, or this answer but for one slip. It notes in
  // `marking` whether one gives just this answer.
  std::vector<Excuse> known_mistakes(Marking& marking, const Tally& counted);

 private:
  struct MarkedGuess {
    std::string name;
    Answer answer;
    double credit = 0;
    std::string as_read;
  };
  struct MistakenAnswer {
    const Mistake* mistake = nullptr;
    Judge judge = nullptr;
    Answer answer;
  };

  [[nodiscard]] std::optional<Marking> marked(const std::string& text,
                                              const std::vector<Marking>& earlier) const;
  const std::vector<MarkedGuess>& guesses(const std::vector<Marking>& earlier);
  void compare_with_guesses(Marking& marking, const std::vector<Marking>& earlier, Tally& tally);
  const std::vector<MistakenAnswer>& mistaken_answers();
  [[nodiscard]] bool agree(Judge judge, const Answer& expected, const Answer& own) const;
  std::vector<Marking> readings(Convention used, const Marking& plain, AnswerSheet& sheet,
                                const std::vector<Marking>& earlier);

  const Construction& construction_;
  Question question_;
  const Input& input_;
  Answer right_;
  std::optional<std::vector<MarkedGuess>> guesses_;
  std::optional<std::vector<MistakenAnswer>> mistaken_answers_;
};

}  // namespace trellis::grader
