// What the grader knows about one construction. docs/adding.md shows how to write an entry.
#pragma once

#include "judges/part.hpp"
#include "questions/worksheet.hpp"

namespace trellis::grader {

// Cases run in this order, so that a slow solution meets the large ones last.
enum class Group { Sample, Edge, Small, Instructor, Large };
inline const Strings& group_names() {
  static const Strings names{"sample", "edge", "small", "instructor", "large"};
  return names;
}

// What a mistake makes one part answer. A mistake that is made in several ways has a symptom
// for each.
struct Symptom {
  const Part* part = nullptr;
  Model model;
  Judge judge = nullptr;  // the part's own, if null
};

struct Mistake {
  // It sets what an answer earns whose only fault this is.
  enum class Kind {
    Misconception,
    Convention,  // all is understood, but numbered or laid out in another way
    Guess,       // it can be written down without understanding
  };

  std::string name;
  std::string title;  // completes "Your answers match a known mistake: …"
  std::string hint;   // gives no code away
  std::vector<Symptom> symptoms;
  Kind kind = Kind::Misconception;
};

struct Construction {
  enum class Kind {
    Procedure,  // has parts, which are implemented in code or worked by hand
    Design,     // asks for an automaton or a regex for a language; its input is a Design
    OnPaper,    // has parts, which are worked by hand only
    Custom,     // has parts in code only, whose right answers an instructor's solution gives
  };

  std::string id;
  Kind kind = Kind::Procedure;
  Input signature;  // the keys and kinds of its input
  std::function<Data(const Input&)> solve{};
  // The input for the case with this number among the Edge, Small or Large ones.
  std::function<Input(Random&, Group, int number)> generate{};
  std::vector<const Part*> parts{};
  std::vector<Mistake> mistakes{};
  Strings regex_keys{};  // keys of solve's result that a fixture may give in any equivalent form
  Worksheet worksheet{};
  Derivation (*derivation)(const Input&) = nullptr;  // for `solve --steps`; throws LimitExceeded
  // What `solve` prints, if not the answer of each part.
  Document (*solution)(const Input&) = nullptr;
  // The text of a C++ program that does the same, for `solve --emit cpp`.
  std::string (*program)(const Input&) = nullptr;
  // Whether the point of it is to be fast, so that code must get through the large cases.
  bool cost_is_the_lesson = false;
  // Throws InputError unless a fixture's `expect` is right. If null, that is held against `solve`.
  std::function<void(const Input&, const Data& expect)> confirm{};
  // Whether right answers are known for some cases only, so that no input can be shrunk.
  bool is_recorded = false;

  [[nodiscard]] bool is_design() const { return kind == Kind::Design; }
  [[nodiscard]] bool is_custom() const { return kind == Kind::Custom; }
  [[nodiscard]] bool has_code() const { return kind == Kind::Procedure || is_custom(); }
};

}  // namespace trellis::grader
