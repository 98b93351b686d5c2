// A question on a worksheet: what is asked, how it is read, and how it is marked. An answer is a
// number of entries, such as the cells of a table. An entry that is wrong, but follows rightly from
// the student's own earlier ones, is carried and costs nothing; any other wrong one is a slip.
#pragma once

#include <functional>

#include "formats/answer_sheet.hpp"
#include "judges/conventions.hpp"
#include "judges/part.hpp"
#include "values/answer.hpp"

namespace trellis::grader {

struct Slip {
  Place place;
  std::string where;  // "the shift for a"; gives no answer away
  std::string what;   // "should be 2; you have 3"
  int row = -1;       // in the figure
  int column = -1;
};

// What one question makes of a sheet.
struct Marking {
  const Part* part = nullptr;
  Answer right{};
  std::optional<Answer> answer{};  // for the judges; absent if the question was left blank
  Figure as_read{};
  std::vector<Slip> slips{};
  int entries = 0;
  int carried = 0;
  int half_right = 0;  // slips that cost only half
  int unanswered = 0;  // entries of a missing row, which is told as one slip
  int due = 0;         // the entries of the right answer, if the student's may have fewer

  std::string guess{};           // the guess that the answer is, if it is one
  bool is_near_a_guess = false;  // nearer than to the right answer
  bool is_explained = false;     // by a known mistake

  // For an answer that is marked as a whole.
  std::optional<double> own_credit{};
  std::string basis{};  // of that credit: "one edit would mend it, …"
  int edits = 0;        // how many would mend it, if they are few enough to count as slips
  std::string summary{};
  bool past_limit = false;
  std::string traced{};             // the drawing again, with a misjudged word's path marked
  Strings misread{};                // errors in single entries, which cost only those
  Strings form_faults{};            // told even where the answer is only read
  Document hints{};                 // these give no answer away
  Document remarks{};               // these may
  std::string likeness{};           // the same for all answers with this wrong language
  std::string departure{};          // how that differs from the key's, for the instructor
  std::optional<Word> misjudged{};  // the shortest such word
  std::string pattern{};  // what the misjudged words have in common; among the remarks too

  // Counts one entry.
  void count(bool is_right, bool follows, Slip slip);
  // Whether slips are the exception. Only then is anything carried from them within the question.
  [[nodiscard]] bool is_sound() const;
  // Whether a later question may be worked from this answer: it has a known mistake, or is sound
  // and nearer to the right answer than to a guess.
  [[nodiscard]] bool can_be_built_on() const;
  [[nodiscard]] int lost() const;  // the entries that earn nothing
  [[nodiscard]] double credit() const;
};

struct Asked {
  const Input& input;
  const Answer& right;
  const std::vector<Marking>& earlier;  // the questions before this one

  // That of the earlier question for `part`.
  [[nodiscard]] const Marking& marking_of(const Part& part) const;
  // The student's answer to that question, if it can be built on; or null.
  template <class Kind>
  [[nodiscard]] const Kind* own(const Part& part) const {
    const Marking& marking = marking_of(part);
    return marking.can_be_built_on() ? &std::get<Kind>(*marking.answer) : nullptr;
  }
};

struct Question {
  std::string name;
  const Part* part = nullptr;  // whose expected answer, judge and mistakes it shares, if any
  double weight = 1;
  std::function<EntryKeys(const Input&)> keys;  // of its `key: value` lines
  // The lines to fill in, blank or with an answer.
  std::function<std::string(const Input&, const Answer& right, bool filled)> form;
  std::function<Marking(const Asked&, AnswerSheet&)> mark;  // throws InputError
  // The same for an answer in a convention that `mark` cannot read; nothing for any other.
  std::function<std::optional<Marking>(Convention, const Asked&, AnswerSheet&)> mark_in{};
  // The form filled with each guess, if those for the kind of answer are not all that there is.
  std::function<std::vector<NamedText>(const Input&, const Answer& right)> guesses{};
  // One of many right answers, for a question that has no part.
  std::function<Answer(const Input&)> model{};
  bool is_marked_whole = false;   // then `mark` itself compares the answer with the guesses
  bool has_long_entries = false;  // such as regexes, of which even one is not right by luck
  bool stands_alone = false;      // no earlier answer bears on it

  [[nodiscard]] std::vector<NamedText> guessed_texts(const Input& input, const Answer& right) const;
  [[nodiscard]] Answer right_answer(const Input& input) const {
    return part != nullptr ? part->expected(input) : Answer{};
  }
};

// The form filled with each guess for the kind of answer.
std::vector<NamedText> usual_guesses(const decltype(Question::form)& form, const Input& input,
                                     const Answer& right);

// `question`, but it sees `adapt(input)`. That is how sets of other things than the states of the
// input's automaton are read.
Question on_input(Input (*adapt)(const Input&), Question question);

// "should be 2; you have 3", or "…; you have nothing".
std::string should_be(const std::string& right, const std::string& given);

// A typed regex, or else nothing, and a note in `marking` of why it cannot be read.
std::optional<Regex> regex_or_note(const std::string& text, const Word& alphabet,
                                   const Place& place, Marking& marking);

// `map` with `value` under `key`, in place of whatever was there. For a `from_result`.
Data with_entry(const Data& map, const std::string& key, Data value);

// For a question that takes no .jff file.
void refuse_jflap(const AnswerSheet& sheet);

}  // namespace trellis::grader
