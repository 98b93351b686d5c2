#include "marking/sheet_marking.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "course/sheet_text.hpp"
#include "formats/unicode.hpp"
#include "marking/diagnosis.hpp"
#include "marking/sheet_notes.hpp"

namespace trellis::grader {
namespace {

// The judge that code meets has the last word: a wrong answer never goes without a slip.
void consult_judge(const Part& part, const Asked& asked, const AnswerSheet& sheet,
                   Marking& marking) {
  const bool is_excused =
      marking.carried > 0 &&
      std::ranges::any_of(asked.earlier, [](const Marking& m) { return !m.slips.empty(); });
  if (!marking.slips.empty() || is_excused || marking.own_credit) return;
  if (const Finding finding = part.judge(asked.input, asked.right, *marking.answer)) {
    marking.count(false, false, {sheet.at(0), "the answer as a whole", "is not right"});
    marking.remarks.emplace_back(Paragraph{finding->reason});
  }
}

// The questions of one sheet, answered in their order.
class Sitting {
 public:
  // `spared` has a blank answer for each question that the task does not ask.
  Sitting(const Input& input, AnswerSheet sheet, Purpose purpose, std::vector<Marking> spared)
      : input_(input), sheet_(std::move(sheet)), purpose_(purpose), markings_(std::move(spared)) {}

  [[nodiscard]] const AnswerSheet& sheet() const { return sheet_; }

  PartResult answer(QuestionAssessor& assessor) {
    const Question& question = assessor.question();
    const AnswerSheet before = sheet_;
    PartResult result{
        .function = question.name, .verdict = Verdict::Unreadable, .summary = "cannot be read"};
    Marking marking = read(assessor, result);
    std::optional<Marking> meant;
    if (purpose_ == Purpose::Mark) {
      if (marking.answer) write_up(marking, result);
      if (marking.credit() < 1 && !question.stands_alone)
        tell_why_nothing_is_carried(marking, result.notes);
      credits_.push_back({question.name, question.weight, {}});
      if (result.started && marking.credit() < 1)
        meant = look_for_excuses(assessor, marking, before, result);
    }
    counted_.push_back(marking);
    markings_.push_back(meant.value_or(std::move(marking)));
    markings_.back().part = question.part;
    markings_.back().right = assessor.right();
    return result;
  }

  // Only a sheet that is not all right needs the guesses.
  Mark mark(std::vector<QuestionAssessor>& assessors, const Prices& prices, TaskResult& result) {
    const bool is_all_right =
        std::ranges::all_of(counted_, [](const Marking& each) { return each.credit() >= 1; });
    for (std::size_t i = 0; i < credits_.size(); ++i) {
      credits_[i].counted =
          is_all_right ? Tally{.right = 1} : assessors[i].tally(counted_[i], markings_);
      result.parts[i].credit = credits_[i].counted.credit();
      name_the_mistake(i, result.parts[i]);
      if (result.parts[i].verdict == Verdict::WrongAnswer)
        note_likeness(counted_[i], result.parts[i]);
    }
    return mark_for(credits_, prices);
  }

 private:
  Marking read(const QuestionAssessor& assessor, PartResult& result) {
    const Question& question = assessor.question();
    const Asked asked{input_, assessor.right(), markings_};
    Marking marking;
    try {
      marking = question.mark(asked, sheet_);
      if (marking.answer && question.part != nullptr)
        consult_judge(*question.part, asked, sheet_, marking);
      result.started = marking.answer.has_value();
      result.verdict = purpose_ == Purpose::Mark ? Verdict::WrongAnswer : Verdict::Readable;
    } catch (const InputError& error) {
      result.notes.say(Disclosure::Hints, error.what());
    } catch (const LimitExceeded& error) {
      marking = {};
      result.notes.say(
          Disclosure::Hints,
          located(sheet_.at(0), fmt::format("this is too large to be checked: {}", error.what())));
    }
    if (!marking.answer) return marking;
    result.summary = "can be read";
    if (purpose_ == Purpose::ReadOnly || marking.credit() < 1 || marking.carried > 0)
      show_reading(marking, purpose_ == Purpose::Mark, result.notes);
    for (const std::string& error : marking.misread) result.notes.say(Disclosure::Hints, error);
    if (!marking.misread.empty()) {
      result.verdict = Verdict::Unreadable;
      result.summary = "cannot be read in full";
    }
    for (const std::string& fault : marking.form_faults) result.notes.say(Disclosure::Hints, fault);
    return marking;
  }

  // Returns the answer as it was meant, if it is in another convention.
  std::optional<Marking> look_for_excuses(QuestionAssessor& assessor, Marking& marking,
                                          const AnswerSheet& before, PartResult& result) {
    std::vector<Excuse>& excuses = credits_.back().excuses;
    const Tally counted = assessor.tally(marking, markings_);
    excuses = assessor.known_mistakes(marking, counted);
    std::optional<QuestionAssessor::Reading> reading =
        assessor.in_another_convention(marking, before, markings_);
    if (!reading) return std::nullopt;
    // A known mistake that gives just this answer has the better hint. If that is all a matter of
    // convention on this input, it has that price.
    const auto is_this = [&](const Excuse& excuse) {
      return excuse.faults[0].name == reading->fault.name;
    };
    if (marking.is_explained && reading->marking.credit() < 1) return std::nullopt;
    if (marking.is_explained && std::ranges::none_of(excuses, is_this)) {
      for (Excuse& excuse : excuses) excuse.faults[0].kind = Mistake::Kind::Convention;
      return reading->marking;
    }

    const bool is_certain = marking.slips.size() != 1;
    excuses = {{{reading->fault}, assessor.tally(reading->marking, markings_), is_certain}};
    // Among all that the convention spoils, a further slip would not be found.
    if (!marking.answer || (is_certain && reading->marking.credit() < 1)) {
      if (!marking.answer) sheet_ = reading->rest;
      result.notes = {};
      show_reading(marking.answer ? marking : reading->marking, false, result.notes);
      result.verdict = Verdict::WrongAnswer;
      result.summary = "in another convention than the task asks for";
    }
    if (is_certain) {
      name_mistake(reading->fault, "Your answer matches", result);
      tell_further_slips(reading->marking, result.notes);
    }
    return reading->marking;
  }

  void tell_why_nothing_is_carried(const Marking& marking, Notes& notes) const {
    const auto is_no_basis = [](const Marking& each) {
      return each.answer && !each.can_be_built_on();
    };
    if (!marking.answer || std::ranges::none_of(markings_, is_no_basis)) return;
    notes.say(Disclosure::Hints,
              "An earlier answer is too far from right to be built on, so this one is held against "
              "the right one alone.");
  }

  // One input is little to go by, so a lone slip is given a name only if others follow from it.
  void name_the_mistake(std::size_t index, PartResult& result) {
    std::vector<Excuse>& excuses = credits_[index].excuses;
    if (result.mistake || excuses.size() != 1 || !counted_[index].is_explained) return;
    const bool has_consequences =
        std::any_of(counted_.begin() + static_cast<long>(index) + 1, counted_.end(),
                    [](const Marking& later) { return later.carried > 0; });
    excuses[0].is_certain = excuses[0].is_certain || has_consequences;
    if (excuses[0].is_certain) name_mistake(excuses[0].faults[0], "Your answer matches", result);
  }

  const Input& input_;
  AnswerSheet sheet_;
  Purpose purpose_;
  std::vector<Marking> counted_;   // as they were written
  std::vector<Marking> markings_;  // as they were meant, for later questions to build on
  std::vector<PartCredit> credits_;
};

void recall_question(const Task& task, const Input& input, Notes& notes) {
  if (!task.written->wording().empty()) notes.say(Disclosure::Hints, task.written->wording());
  SideBySide given =
      with_caption(shown_input(*task.written, *task.exercise.construction, input), "The input");
  for (Figure& figure : given) figure = clipped(figure);
  if (!given.empty()) notes.add(Disclosure::Hints, given);
}

void tell_how_it_was_taken(const AnswerSheet& sheet, Notes& notes) {
  const Strings remarks = sheet.all_notes();
  if (!remarks.empty()) notes.say(Disclosure::Hints, shortened(join(remarks, "\n"), 2000));
}

}  // namespace

AnswerSheet SheetMarker::opened(const HandedIn& file) {
  const Construction& construction = task_.construction();
  if (assessors_.empty()) {
    std::vector<QuestionAssessor> made;
    spared_.clear();
    for (const Question& question : construction.worksheet.questions_for(input_)) {
      if (task_.written->asks(question)) {
        made.emplace_back(construction, question, input_);
      } else {
        spared_.push_back({.part = question.part, .right = question.right_answer(input_)});
      }
    }
    assessors_ = std::move(made);
  }
  // A line that answers a question which is not asked is then no part of another answer.
  EntryKeys keys;
  for (const Question& question : construction.worksheet.questions_for(input_)) {
    for (const EntryKey& key : question.keys(input_)) keys.push_back(key);
  }
  AnswerSheet whole(file.text, file.name, keys, input_.symbols());
  if (!file.warning.empty()) whole.notes.push_back(file.warning);
  if (whole.is_yaml() && construction.worksheet.from_result != nullptr)
    whole.set_yaml(construction.worksheet.from_result(input_, whole.yaml()));
  return whole;
}

void SheetMarker::mark_questions(const HandedIn& file, Purpose purpose, TaskResult& result) {
  AnswerSheet whole = opened(file);
  Sitting sitting(input_, std::move(whole), purpose, spared_);
  result.verdict = purpose == Purpose::Mark ? Verdict::Passed : Verdict::Readable;
  for (QuestionAssessor& assessor : assessors_) {
    const PartResult& part = result.parts.emplace_back(sitting.answer(assessor));
    if (!is_fine(part.verdict) && result.verdict != Verdict::Unreadable)
      result.verdict = part.verdict;
  }
  const bool is_blank = result.is_untouched();
  if (purpose == Purpose::Mark) {
    const Mark mark = sitting.mark(assessors_, task_.prices, result);
    const bool is_unread = result.verdict == Verdict::Unreadable && mark.credit == 0;
    award(mark, task_.points, is_blank || is_unread ? "" : "The mark is", result);
    if (result.verdict != Verdict::Passed) recall_question(task_, input_, result.notes);
  }

  const AnswerSheet& sheet = sitting.sheet();
  if (is_blank &&
      (!sheet.lines.empty() || !sheet.pictures.empty() || !sheet.yaml().keys().empty())) {
    result.parts.clear();
    throw InputError(sheet.at(sheet.lines.empty() ? 1 : sheet.lines[0].number),
                     "no answer is found in this file; lay it out as the blank sheet does");
  }
  if (is_blank) result.notes.say(Disclosure::Hints, file.name + " is still blank.");
  if (result.verdict != Verdict::Unreadable) tell_how_it_was_taken(sheet, result.notes);
  if (result.verdict == Verdict::Unreadable && !file.warning.empty())
    result.notes.say(Disclosure::Hints, file.warning);
}

TaskResult SheetMarker::mark(const HandedIn& file, Purpose purpose) {
  TaskResult result = result_for(task_, file);
  if (purpose == Purpose::ReadOnly) result.score.reset();
  if (file.state != HandedIn::State::Found) return result;
  try {
    mark_questions(file, purpose, result);
  } catch (const InputError& error) {
    result.verdict = Verdict::Unreadable;
    result.notes.say(Disclosure::Mark, error.what());
  } catch (const std::exception& error) {
    return failed_to_grade(result, error);
  }
  return result;
}

TaskResult mark_sheets(const Task& task, const Input& input, const std::vector<HandedIn>& files,
                       Purpose purpose) {
  SheetMarker marker(task, input);
  TaskResult result = one_result(task, files, [&](const HandedIn& file) {
                        return marker.mark(file, purpose);
                      }).result;
  if (purpose == Purpose::ReadOnly) result.score.reset();
  return result;
}

}  // namespace trellis::grader
