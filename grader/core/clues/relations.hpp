// How a wrong answer stands to the right one, so that it may turn out to be so every time.
#pragma once

#include "judges/part.hpp"

namespace trellis::grader {

// What holds in each of several wrong answers.
class Relations {
 public:
  // Of each aspect, just the first relation that holds is told. So the more exact ones come first.
  enum class Aspect { Extent, Place, Amount };

  // `clause` completes "In all wrong answers, …".
  void add(Aspect aspect, bool holds, const std::string& clause);
  // For what takes long to work out. It is given up at the first answer in which it does not hold.
  void add_if_always(Aspect aspect, const std::string& clause, const std::function<bool()>& holds);
  void begin_answer() { ++answers_; }

  [[nodiscard]] int answers() const { return answers_; }
  // Those that hold in every answer.
  [[nodiscard]] Strings common() const;
  // The one that holds in the most answers, and in how many.
  [[nodiscard]] std::pair<std::string, int> commonest() const;

 private:
  struct Tally {
    std::string clause;
    Aspect aspect;
    int answers = 0;  // in which it holds
    int last = 0;     // the last of those
    bool is_counted_in_full = true;
  };

  std::vector<Tally> tallies_;  // in the order in which they were met
  int answers_ = 0;
};

// Adds those of one wrong answer. May throw LimitExceeded.
void relate(const Part& part, const Input& input, const Answer& right, const Answer& own,
            Relations& relations);

// What the three files share.

// An entry that is there in both answers, and differs.
struct WrongEntry {
  Item right;
  Item own;
};
// In the order in which they are worked out. `noun` is "entry" or the like.
void relate_entries(const std::vector<WrongEntry>& wrong, const std::string& noun,
                    Relations& relations);

// Where only the first is known.
void relate_first_entry(const WrongEntry& first, const std::string& noun, Relations& relations);

// list_relations.cpp
void relate_lists(const Input& input, const List& right, const List& own, Relations& relations);
void relate_searches(const Input& input, const Search& right, const Search& own,
                     Relations& relations);

// automaton_relations.cpp; for any answer that has a language.
void relate_languages(const Answer& right, const Answer& own, Relations& relations);

}  // namespace trellis::grader
