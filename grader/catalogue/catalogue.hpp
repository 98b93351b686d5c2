// All that the grader knows about each construction. Nothing outside this folder names one.
#pragma once

#include <functional>

#include "judge/judges.hpp"
#include "paper/question.hpp"

namespace trellis::grader {

// Cases run in this order, so that a slow solution meets the large ones last.
enum class Group { Sample, Edge, Small, Instructor, Large };
const Strings& group_names();

using Model = std::function<Answer(const Input&)>;

// One function of an exercise, scored on its own.
struct Part {
  std::string function;
  std::string title;  // of its answer, as `solve` shows it
  Strings uses{};     // the input's keys that it is given, in order; all of them if empty
  void (*call)(const Input&, Request&) = nullptr;  // one call with just those values, if null
  SideBySide (*given)(const Input&) = nullptr;     // for feedback, if `call` sends something else
  Answer (*read)(const Input&, Reply&) = nullptr;  // throws Malformed
  Model expected;
  Judge judge = nullptr;
  bool (*applies)(const Input&) = nullptr;       // to every input, if null
  bool (*is_too_large)(const Input&) = nullptr;  // for code to be tried on it
  std::string if_endless{};                      // what to look at when it never returns
  std::string if_slow =
      "Look for work that is done again and again, or for something large that is copied.";

  [[nodiscard]] bool is_about(const Input& input) const {
    return applies == nullptr || applies(input);
  }
  [[nodiscard]] bool takes(const Input& input) const {
    return is_about(input) && (is_too_large == nullptr || !is_too_large(input));
  }
};

// What a mistake makes one function answer. A mistake that is made in several ways has a symptom
// for each.
struct Symptom {
  std::string function;
  Model model;
  Judge judge = nullptr;  // the part's own, if null
};

struct Mistake {
  std::string name;
  std::string title;  // completes "Your answers match a known mistake: …"
  std::string hint;   // gives no code away
  std::vector<Symptom> symptoms;
};

struct Construction {
  std::string id;
  Input signature;  // the keys and kinds of its input
  Data (*solve)(const Input&) = nullptr;
  // The input for the case with this number among the Edge, Small or Large ones.
  Input (*generate)(Random&, Group, int number) = nullptr;
  std::vector<Part> parts;
  std::vector<Mistake> mistakes;
  Strings regex_keys{};  // keys of solve's result that a fixture may give in any equivalent form
  Paper paper{};
  Steps (*steps)(const Input&) = nullptr;  // the working; throws LimitExceeded

  // What `solve` prints, if not the answer of each part.
  Document (*solution)(const Input&) = nullptr;
  // The text of a C++ program that does the same, for `solve --emit cpp`.
  std::string (*program)(const Input&) = nullptr;

  // False for a task that can only be worked by hand.
  [[nodiscard]] bool has_code() const { return !parts.empty(); }
  [[nodiscard]] const Part& part(const std::string& function) const;
  // Those of the paper's questions that are about this input.
  [[nodiscard]] std::vector<Question> questions(const Input& input) const;
};

// In teaching order.
const std::vector<Construction>& catalogue();
Strings construction_ids();
// Throws InputError, with a suggestion, on an unknown id.
const Construction& construction_named(const Data& id);

}  // namespace trellis::grader
