// What marking one answer found. All feedback is written from this alone.
#pragma once

#include <optional>

#include "feedback/clue.hpp"
#include "feedback/disclosure.hpp"
#include "formats/data.hpp"
#include "formats/document.hpp"

namespace trellis::grader {

enum class Verdict {
  Passed,
  CompileError,
  Crashed,
  TimeLimit,
  MemoryLimit,
  OutputLimit,
  WrongAnswer,
  Unreadable,
  Missing,
  GraderError,
  Readable,  // only in `check`, for a written answer that the task lets it read but not mark
  Manual,    // a person marks it
};

// What has taken the place of the grader's mark.
enum class Decision {
  None,
  ByHand,    // a mark from the spreadsheet
  Override,  // the student's own, or their group's
  ForAll,    // an override for the whole class
  Excused,
};

inline bool is_fine(Verdict verdict) {
  return verdict == Verdict::Passed || verdict == Verdict::Readable;
}

// "wrong-answer"
const std::string& verdict_name(Verdict verdict);

// Feedback, each piece with the least disclosure at which it is shown.
class Notes {
 public:
  struct Note {
    Disclosure from;
    Disclosure until;
    Block block;
  };

  void add(Disclosure level, Block block) {
    add_until(level, Disclosure::Instructor, std::move(block));
  }
  // For a piece that another takes the place of, past the level `until`.
  void add_until(Disclosure level, Disclosure until, Block block) {
    notes_.push_back({level, until, std::move(block)});
  }
  void say(Disclosure level, std::string text) { add(level, Paragraph{std::move(text)}); }
  [[nodiscard]] Document shown_at(Disclosure level) const;

  [[nodiscard]] const std::vector<Note>& all() const { return notes_; }

 private:
  std::vector<Note> notes_;
};

struct GroupResult {
  std::string name;
  int passed = 0;
  int total = 0;
};

struct NamedMistake {
  std::string name;
  std::string title;
};

// Where a sheet has a slip.
struct Spot {
  int line = 0;         // 0 if it is in no one line
  int column = -1;      // if the line is a row of a table, as that is shown when it has been read
  std::string heading;  // of that column
};

struct PartResult {
  std::string function;
  Verdict verdict = Verdict::Passed;
  double credit = 0;  // from 0 to 1
  bool started = true;
  std::string summary{};  // in place of a count of cases
  std::vector<GroupResult> groups{};
  std::optional<NamedMistake> mistake{};
  std::vector<Data> smallest_inputs{};  // one for each way of failing; never from a hidden fixture
  Notes notes{};
  // Of a wrong answer: a text that it shares with all that are wrong in just that way, and
  // a sentence for the instructor on how they differ from the key.
  std::string likeness{};
  std::string departure{};
  // How many of its faults no guess, known mistake or omission explains; and what, besides the
  // likeness, a copy of it would share.
  int oddity = 0;
  std::string build{};
  std::vector<NamedMistake> more_mistakes{};  // beside `mistake`
  Clues clues{};                              // never from a hidden fixture
  // For a page that marks the answer in place. Neither is kept between runs.
  std::vector<Spot> spots{};
  std::optional<Word> misjudged{};  // by a wrong automaton or regex

  [[nodiscard]] std::vector<NamedMistake> mistakes() const;
  [[nodiscard]] int passed() const;
  [[nodiscard]] int total() const;
  // "140 of 222 cases (sample 9/12, edge 10/24, …)"
  [[nodiscard]] std::string tally() const;
};

struct TaskResult {
  std::string id;
  std::string exercise;
  Verdict verdict = Verdict::GraderError;
  std::optional<double>
      score{};  // none after a grader's error, before a person's mark, or if excused
  double max_score = 0;
  std::vector<PartResult> parts{};
  Notes notes{};
  std::string file_name{};
  std::string source{};              // the answer as it was handed in
  std::vector<NamedText> headers{};  // the student's own that it includes
  bool is_code = false;
  double credit = 0;                     // from 0 to 1, as graded
  std::optional<double> graded_score{};  // if lateness or the instructor has changed it
  Decision decision = Decision::None;
  std::string reason{};   // the instructor's words on that decision
  bool is_bonus = false;  // its points do not count towards the most that can be earned
  Clues warnings{};       // the compiler's, if something fails

  // The verdict's name, or else "override", "marked by hand", "to be marked" or "excused".
  [[nodiscard]] std::string standing() const;
  // Whether the verdict is not what the mark rests on.
  [[nodiscard]] bool is_by_a_person() const {
    return decision != Decision::None || verdict == Verdict::Manual;
  }
  // Missing, or as it was handed out.
  [[nodiscard]] bool is_unanswered() const { return verdict == Verdict::Missing || is_untouched(); }

  // Passed, or, where it is only read, filled in and readable.
  [[nodiscard]] bool is_done() const;
  // The starter or the blank sheet, just as it was handed out.
  [[nodiscard]] bool is_untouched() const;
  // Each once, in the order of the parts.
  [[nodiscard]] std::vector<NamedMistake> mistakes() const;
  // The warnings, and then those of the parts, each once.
  [[nodiscard]] Clues clues() const;
};

// "7.5 of 10"
std::string score_text(const std::optional<double>& score, double max_score);

}  // namespace trellis::grader
