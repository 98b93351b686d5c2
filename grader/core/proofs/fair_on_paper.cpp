#include <fmt/format.h>

#include <algorithm>

#include "course/personal_input.hpp"
#include "feedback/text.hpp"
#include "guesses/guesses.hpp"
#include "marking/sheet_marking.hpp"
#include "proofs/earnings.hpp"
#include "proofs/trial_answers.hpp"

namespace trellis::grader {
namespace {

struct Findings {
  Earnings blind;
  Earnings slips;
  Earnings misconceptions;
  // For each convention, the sums of what it earns, what a slip does, and what both do. Now and
  // then the two cancel, so it is the sums that are compared.
  std::map<std::string, std::array<double, 3>> sums;
  std::string back_at_nothing;

  [[nodiscard]] std::string out_of_order() const {
    for (const auto& [name, sum] : sums) {
      if (sum[2] >= std::min(sum[0], sum[1]))
        return fmt::format("over all sheets {} earns {:.2f}, a slip {:.2f}, and both {:.2f}", name,
                           sum[0], sum[1], sum[2]);
    }
    return back_at_nothing;
  }
};

// One student's sheet, filled in in many wrong ways.
class TrialSheet {
 public:
  TrialSheet(const Task& task, const std::string& student, Findings& findings)
      : construction_(task.construction()),
        input_(input_for(*task.written, construction_, practice_seed, task.id, student)),
        questions_(construction_.worksheet.questions_for(input_)),
        marker_(task, input_),
        random_{"trials", task.id, student},
        findings_(findings) {
    for (const Question& question : questions_) {
      right_.push_back(question.model ? question.model(input_) : question.right_answer(input_));
      key_.push_back(text_of(key_.size(), right_.back()));
    }
  }

  // The guesses that the marking knows are tried side by side, so that what one question gives
  // away cannot be carried into the next.
  void try_blind_answers() {
    std::vector<std::vector<NamedText>> guesses;
    for (std::size_t i = 0; i < questions_.size(); ++i) {
      guesses.push_back(questions_[i].guessed_texts(input_, right_[i]));
    }
    for (std::size_t number = 0;
         number < std::ranges::max(guesses, {}, &std::vector<NamedText>::size).size(); ++number) {
      Strings texts;
      for (const std::vector<NamedText>& own : guesses)
        texts.push_back(own[number % own.size()].content);
      record(findings_.blind, fmt::format("guess {}", number + 1), texts);
    }
    for (const int size : {2, 3, 4}) {
      Strings texts;
      for (std::size_t i = 0; i < questions_.size(); ++i) texts.push_back(random_text(i, size));
      record(findings_.blind, fmt::format("a random answer of size {}", size), texts);
    }
  }

  void try_slips() {
    for (std::size_t i = 0; i < questions_.size(); ++i) {
      std::vector<std::pair<Answer, double>> slipped;
      for (const auto& [kind, answer] : slips_in(input_, right_[i], random_)) {
        const double credit =
            record(findings_.slips, kind + " in " + questions_[i].name, with(i, answer));
        if (credit < 1 && kind != "a final mark") slipped.emplace_back(answer, credit);
      }
      for (const ConventionRow& row : conventions()) {
        const std::optional<Answer> other = in_convention(row.convention, input_, right_[i]);
        if (!other) continue;
        const double alone =
            record(findings_.slips, row.name + (" in " + questions_[i].name), with(i, *other));
        if (alone < 1 && !slipped.empty())
          try_both(i, row, alone, slipped.back().first, slipped.back().second);
      }
    }
  }

  void try_misconceptions() {
    for (const Mistake& mistake : construction_.mistakes) {
      Strings texts = key_;
      // Those were tried with the slips.
      if (std::ranges::count(conventions(), mistake.name, &ConventionRow::name) > 0) continue;
      bool is_a_guess = mistake.kind == Mistake::Kind::Guess;
      for (std::size_t i = 0; i < questions_.size(); ++i) {
        const auto symptom =
            std::ranges::find(mistake.symptoms, questions_[i].part, &Symptom::part);
        if (symptom == mistake.symptoms.end()) continue;
        const Answer answer = symptom->model(input_);
        texts[i] = text_of(i, answer);
        is_a_guess = is_a_guess || (texts[i] != key_[i] && amounts_to_a_guess(i, answer));
      }
      if (!is_a_guess) record(findings_.misconceptions, mistake.name, texts);
    }
  }

 private:
  [[nodiscard]] std::string text_of(std::size_t question, const Answer& answer) const {
    const bool is_renamed = std::holds_alternative<Automaton>(answer) && question < right_.size() &&
                            std::holds_alternative<SubsetDfa>(right_[question]);
    return is_renamed ? table_text(as_table(std::get<Automaton>(answer)))
                      : questions_[question].form(input_, answer, true);
  }

  std::string random_text(std::size_t question, int size) {
    const auto draw = [&] { return drawn_at_random(input_, right_[question], size, random_); };
    if (!questions_[question].has_long_entries) {
      const std::optional<Answer> answer = draw();
      return answer ? text_of(question, *answer) : "";
    }
    std::string text;
    for (const std::string& line :
         lines_of(questions_[question].form(input_, right_[question], false)))
      text += line + " " + regex_phrase(std::get<Regex>(draw().value())) + '\n';
    return text;
  }

  [[nodiscard]] Strings with(std::size_t question, const Answer& answer) const {
    Strings texts = key_;
    texts[question] = text_of(question, answer);
    return texts;
  }

  [[nodiscard]] bool amounts_to_a_guess(std::size_t question, const Answer& answer) const {
    if (std::holds_alternative<Scalar>(answer)) return false;
    if (questions_[question].is_marked_whole) return has_a_guessed_language(input_, answer);
    const auto* witness = std::get_if<Witness>(&answer);
    if (witness != nullptr && !witness->word) return true;
    return std::ranges::count(questions_[question].guessed_texts(input_, right_[question]),
                              text_of(question, answer), &NamedText::content) > 0;
  }

  TaskResult marked(const Strings& texts) {
    return marker_.mark({.text = join(texts, "\n"), .name = "sheet.txt"});
  }

  static std::string shown(const TaskResult& result) {
    return result.source + "\n" + feedback_text(result, Disclosure::Full, {});
  }

  // A fault that leaves the answer right is none. A guess that is right counts in full.
  double record(Earnings& earnings, const std::string& kind, const Strings& texts) {
    const TaskResult result = marked(texts);
    if (result.verdict == Verdict::GraderError) throw GraderError(shown(result));
    if (result.credit < 1 || &earnings == &findings_.blind)
      earnings.add(kind, result.credit, [&] { return shown(result); });
    return result.credit;
  }

  void try_both(std::size_t question, const ConventionRow& row, double convention_alone,
                const Answer& slipped, double slip_alone) {
    const std::optional<Answer> both = in_convention(row.convention, input_, slipped);
    if (!both) return;
    const TaskResult result = marked(with(question, *both));
    auto& [convention, slip, together] = findings_.sums[row.name];
    convention += convention_alone;
    slip += slip_alone;
    together += result.credit;
    if (result.credit == 0)
      findings_.back_at_nothing = row.name + (" and a slip earn 0%\n" + shown(result));
  }

  const Construction& construction_;
  Input input_;
  std::vector<Question> questions_;
  SheetMarker marker_;
  Random random_;
  Findings& findings_;
  std::vector<Answer> right_;
  Strings key_;  // for each question
};

}  // namespace

std::vector<Proof> prove_fair_on_paper(const Exercise& exercise) {
  const Task task{.id = exercise.id(),
                  .exercise = exercise,
                  .points = 100,
                  .written = personal_task(*exercise.construction)};
  Findings findings;
  for (int student = 1; student <= 20; ++student) {
    TrialSheet sheet(task, fmt::format("s{:02}", student), findings);
    sheet.try_blind_answers();
    sheet.try_slips();
    sheet.try_misconceptions();
  }
  return {findings.blind.are_next_to_nothing("on paper, guessing earns next to nothing"),
          findings.slips.are_at_least("one slip or another convention leaves 60%", 0.6, 0),
          {"both together earn less than either, but not nothing", findings.out_of_order()},
          findings.misconceptions.are_at_least("one misconception leaves 40%", 0.4, 0.4)};
}

}  // namespace trellis::grader
