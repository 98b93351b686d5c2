#include "marking/sheet_marking.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "course/sheet_text.hpp"
#include "formats/unicode.hpp"
#include "marking/diagnosis.hpp"
#include "marking/points.hpp"

namespace trellis::grader {
namespace {

constexpr std::size_t max_slips_told = 8;

std::string located(const Place& place, const std::string& text) {
  return InputError(place, text).what();
}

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

void show_reading(const Marking& marking, Purpose purpose, Notes& notes) {
  Figure figure = marking.as_read;
  figure.caption = "Read as";
  constexpr std::size_t max_whole_rows = 40;
  const auto fitted = [&](const Figure& whole) {
    return SideBySide{whole.rows.size() > max_whole_rows ? cropped(whole) : clipped(whole)};
  };
  if (purpose == Purpose::Mark) {
    for (const Slip& slip : marking.slips) figure.mark(slip.row, slip.column);
  }
  // A traced word is a case, which a hint may not show.
  if (purpose == Purpose::Mark && !marking.traced.empty()) {
    notes.add_until(Disclosure::Hints, Disclosure::Hints, fitted(figure));
    figure.dot = marking.traced;
    return notes.add(Disclosure::Full, fitted(figure));
  }
  notes.add(Disclosure::Hints, fitted(figure));
}

void tell_slips(const Marking& marking, Notes& notes) {
  Strings where;
  Strings what;
  for (const Slip& slip : marking.slips) {
    if (where.size() == max_slips_told) break;
    where.push_back(located(slip.place, "look at " + slip.where + "."));
    what.push_back(located(slip.place, slip.where + " " + slip.what + "."));
  }
  for (Strings* lines : {&where, &what}) {
    if (marking.slips.size() > max_slips_told)
      lines->push_back(fmt::format("And {} more.", marking.slips.size() - max_slips_told));
  }
  if (!where.empty()) {
    notes.add_until(Disclosure::Hints, Disclosure::Hints, Paragraph{join(where, "\n")});
    notes.say(Disclosure::Full, join(what, "\n"));
  }
  if (marking.carried > 0 && !marking.is_sound()) {
    notes.say(Disclosure::Hints,
              "With slips in more than a third of the entries, those that follow from them are "
              "wrong too.");
  } else if (marking.carried > 0) {
    notes.say(
        Disclosure::Hints,
        marking.carried == 1
            ? "One entry follows rightly from an earlier slip, and costs nothing more."
            : fmt::format("{} entries follow rightly from an earlier slip, and cost nothing more.",
                          marking.carried));
  }
}

void write_up(const Construction& construction, const Question& question, const Input& input,
              const Marking& marking, PartResult& result) {
  result.credit = marking.credit();
  result.verdict = result.credit == 1   ? Verdict::Passed
                   : marking.past_limit ? Verdict::TimeLimit
                                        : Verdict::WrongAnswer;
  const int wrong = marking.lost();
  if (marking.own_credit) {
    result.summary = marking.summary;
  } else {
    result.groups = {{"entries", marking.entries - wrong, marking.entries}};
    result.summary = fmt::format("{} of {} {}", marking.entries - wrong, marking.entries,
                                 marking.entries == 1 ? "entry" : "entries");
  }
  tell_slips(marking, result.notes);
  for (const Block& block : marking.hints) result.notes.add(Disclosure::Hints, block);
  for (const Block& block : marking.remarks) result.notes.add(Disclosure::Full, block);

  // One input is little to go by, so a lone slip is never given a name.
  if (question.part == nullptr || marking.slips.size() < 2) return;
  const Part& part = *question.part;
  if (!part.judge(input, marking.right, *marking.answer)) return;  // the slips are of form only
  const PreparedCase test{"", Group::Sample, input, marking.right, ""};
  const Mistake* mistake =
      diagnose(construction, part, {{&test, {Verdict::WrongAnswer, marking.answer}}}, 1);
  if (mistake != nullptr) name_mistake(*mistake, "Your answer matches", result);
}

PartResult answer_question(const Construction& construction, const Question& question,
                           const Input& input, AnswerSheet& sheet, Purpose purpose,
                           std::vector<Marking>& markings) {
  PartResult result{
      .function = question.name, .verdict = Verdict::Unreadable, .summary = "cannot be read"};
  const Answer right = question.right_answer(input);
  const Asked asked{input, right, markings};
  Marking marking;
  try {
    marking = question.mark(asked, sheet);
    if (marking.answer && question.part != nullptr)
      consult_judge(*question.part, asked, sheet, marking);
    result.started = marking.answer.has_value();
    result.verdict = purpose == Purpose::Mark ? Verdict::WrongAnswer : Verdict::Readable;
  } catch (const InputError& error) {
    result.notes.say(Disclosure::Hints, error.what());
  } catch (const LimitExceeded& error) {
    marking = {};
    result.notes.say(
        Disclosure::Hints,
        located(sheet.at(0), fmt::format("this is too large to be checked: {}", error.what())));
  }
  marking.part = question.part;
  marking.right = right;
  if (marking.answer) {
    result.summary = "can be read";
    if (purpose == Purpose::ReadOnly || marking.credit() < 1 || marking.carried > 0)
      show_reading(marking, purpose, result.notes);
    for (const std::string& error : marking.misread) result.notes.say(Disclosure::Hints, error);
    if (!marking.misread.empty()) {
      result.verdict = Verdict::Unreadable;
      result.summary = "cannot be read in full";
    }
    for (const std::string& fault : marking.form_faults) result.notes.say(Disclosure::Hints, fault);
    if (purpose == Purpose::Mark) write_up(construction, question, input, marking, result);
  }
  markings.push_back(std::move(marking));
  return result;
}

void recall_question(const Task& task, const Input& input, Notes& notes) {
  if (!task.written->question.empty()) notes.say(Disclosure::Hints, task.written->question);
  SideBySide given =
      with_caption(shown_input(*task.written, *task.exercise.construction, input), "The input");
  for (Figure& figure : given) figure = clipped(figure);
  if (!given.empty()) notes.add(Disclosure::Hints, given);
}

void tell_how_it_was_taken(const AnswerSheet& sheet, Notes& notes) {
  Strings remarks = sheet.notes;
  for (const Line& line : sheet.lines) {
    remarks.push_back(located(sheet.at(line.number), in_quotes(trimmed(line.text)) +
                                                         " is taken for a title or a remark."));
  }
  if (!remarks.empty()) notes.say(Disclosure::Hints, shortened(join(remarks, "\n"), 2000));
}

void mark_questions(const Task& task, const Input& input, const HandedIn& file, Purpose purpose,
                    TaskResult& result) {
  const Construction& construction = *task.exercise.construction;
  const std::vector<Question> questions = construction.worksheet.questions_for(input);
  EntryKeys keys;
  for (const Question& question : questions) {
    for (const EntryKey& key : question.keys(input)) keys.push_back(key);
  }
  AnswerSheet sheet(file.text, file.name, keys);
  if (sheet.is_yaml() && construction.worksheet.from_result != nullptr)
    sheet.set_yaml(construction.worksheet.from_result(input, sheet.yaml()));
  std::vector<Marking> markings;
  std::vector<Share> shares;
  result.verdict = purpose == Purpose::Mark ? Verdict::Passed : Verdict::Readable;
  for (const Question& question : questions) {
    const PartResult& part = result.parts.emplace_back(
        answer_question(construction, question, input, sheet, purpose, markings));
    shares.push_back({question.weight, part.credit});
    if (!is_fine(part.verdict) && result.verdict != Verdict::Unreadable)
      result.verdict = part.verdict;
  }
  if (purpose == Purpose::Mark) {
    if (result.verdict != Verdict::Passed) recall_question(task, input, result.notes);
    result.credit = weighted_credit(shares);
    result.score = points_for(result.credit, task.points);
  }

  const bool is_blank = result.is_untouched();
  if (is_blank && (!sheet.lines.empty() || !sheet.yaml().keys().empty())) {
    result.parts.clear();
    throw InputError(sheet.at(sheet.lines.empty() ? 1 : sheet.lines[0].number),
                     "no answer is found in this file; lay it out as the blank sheet does");
  }
  if (is_blank) result.notes.say(Disclosure::Hints, file.name + " is still blank.");
  if (result.verdict != Verdict::Unreadable) tell_how_it_was_taken(sheet, result.notes);
}

}  // namespace

TaskResult mark_sheet(const Task& task, const Input& input, const HandedIn& file, Purpose purpose) {
  TaskResult result = result_for(task, file);
  if (purpose == Purpose::ReadOnly) result.score.reset();
  if (file.state != HandedIn::State::Found) return result;
  try {
    mark_questions(task, input, file, purpose, result);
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
  TaskResult result = one_result(task, files, [&](const HandedIn& file) {
                        return mark_sheet(task, input, file, purpose);
                      }).result;
  if (purpose == Purpose::ReadOnly) result.score.reset();
  return result;
}

}  // namespace trellis::grader
