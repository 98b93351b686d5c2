// The one rule by which counts become a mark, on paper and in code. docs/marks.md has examples.
//
//  1. A part earns only what it has beyond the best guess.
//  2. One slip costs at most 40% of a task, and a second at most 40% of the rest.
//  3. A known mistake or another convention has a price, however many entries or cases it spoils.
#pragma once

#include "course/prices.hpp"
#include "feedback/result.hpp"

namespace trellis::grader {

// What counting found in one question or one function.
struct Tally {
  double right = 0;    // the share of entries or cases; or the credit of what is marked as a whole
  double guessed = 0;  // the same for the best guess that is not wholly right
  // Whether a guess is wholly right, as one of yes and no always is. Such a question earns only in
  // proportion to the others.
  bool is_free = false;
  std::string guess{};  // the guess that the answer is, if it is one
  // How many slips there are, if they can be counted and the answer is nearer to the right one than
  // to a guess.
  std::optional<int> slips{};
  // Of code: the share passed of the cases that no guess passes, if there are enough of those. It
  // then takes the place of the formula, and `guessed` is the share of the other cases.
  std::optional<double> of_the_rest{};
  bool shows_work = false;  // more of it is right than luck would explain
  std::string basis{};      // "30 of 36 entries"

  [[nodiscard]] double credit() const;
};

struct NamedFault {
  std::string name;
  std::string title;
  std::string hint;
  Mistake::Kind kind = Mistake::Kind::Misconception;
};
NamedFault fault_of(const Mistake& mistake);

// A way to explain what is wrong with a part, and how it counts apart from that.
struct Excuse {
  std::vector<NamedFault> faults;
  Tally tally;
  bool is_certain = true;  // one wrong entry may fit a mistake by chance
  std::vector<NamedFault>
      unpriced{};  // to be named too, though the tally costs less than their price
};

struct PartCredit {
  std::string name;
  double weight = 0;
  Tally counted;
  std::vector<Excuse> excuses{};
  std::set<std::string> wrong_cases{};  // of code, by their names
  bool is_too_slow = false;             // where cost is the lesson
};

struct Mark {
  double credit = 0;
  std::string brief{};   // why, in words that tell nothing of the answer
  std::string reason{};  // why, in full
  SideBySide parts{};    // what each part earns, if the reason needs that
};

Mark mark_for(const std::vector<PartCredit>& parts, const Prices& prices);

// Sets the score, and says how it comes about. `lead` is "The mark is" or the like, or "" for no
// word on it.
void award(const Mark& mark, double points, const std::string& lead, TaskResult& result);

}  // namespace trellis::grader
