// Hopcroft's refinement (1971). A class splits the others by whether a symbol leads into it. Of the
// two halves of a class, only the smaller has to do so again: O(n·|alphabet|·log n).
#include <numeric>

#include "tuned/flat_dfa.hpp"

namespace trellis::tuned {
namespace {

// A partition in which a split costs time for the marked states only, however large their classes
// are. The members of a class stand together in one array, the marked ones first.
class RefinablePartition {
 public:
  explicit RefinablePartition(int size) : members_(size), states_(size), classes_{{0, 0, size}} {
    classes_.reserve(size);
    for (State state = 0; state < size; ++state) {
      members_[state] = state;
      states_[state].place = state;
    }
  }

  [[nodiscard]] int size() const { return static_cast<int>(classes_.size()); }
  [[nodiscard]] int class_of(State state) const { return states_[state].owner; }

  void copy_members(int each, std::vector<State>& into) const {
    into.assign(members_.begin() + classes_[each].begin, members_.begin() + classes_[each].end);
  }

  // A state may be marked at most once between two splits.
  void mark(State state) {
    Member& member = states_[state];
    Class& own = classes_[member.owner];
    if (own.end - own.begin == 1) return;  // a single state cannot be split
    const bool is_first_mark = own.unmarked == own.begin;
    if (is_first_mark) touched_.push_back(member.owner);

    // Changing places with the first unmarked member keeps the marked ones together.
    const int old_place = member.place;
    const int new_place = own.unmarked++;
    const State displaced = members_[new_place];
    states_[displaced].place = old_place;
    members_[old_place] = displaced;
    member.place = new_place;
    members_[new_place] = state;
  }

  // Parts the marked members of each class from the others, and clears the marks. The smaller half
  // becomes the new class, so that no more states change their owner than were marked.
  void split() {
    for (const int each : touched_) {
      const auto [begin, middle, end] = classes_[each];
      classes_[each].unmarked = begin;
      if (middle == end) continue;  // all are marked, so nothing tells them apart
      Class smaller{begin, begin, middle};
      Class larger{middle, middle, end};
      if (middle - begin > end - middle) std::swap(smaller, larger);
      for (int place = smaller.begin; place < smaller.end; ++place)
        states_[members_[place]].owner = size();
      classes_[each] = larger;
      classes_.push_back(smaller);
    }
    touched_.clear();
  }

 private:
  struct Member {
    int owner = 0;  // its class
    int place = 0;  // in members_
  };
  // A range of members_, of which [begin, unmarked) is marked.
  struct Class {
    int begin;
    int unmarked;
    int end;
  };

  std::vector<State> members_;
  std::vector<Member> states_;
  std::vector<Class> classes_;
  std::vector<int> touched_;  // the classes that have a mark
};

// The states from which one column leads to q are sources[first[q] .. first[q + 1]).
struct Inverse {
  std::vector<int> first;
  std::vector<State> sources;
};

// A counting sort of the states by their targets. The partial sums say where each target's range
// ends. Filling it from the back leaves first[q] where it begins.
Inverse inverse_of(const FlatDfa& dfa, std::size_t column) {
  Inverse inverse{std::vector<int>(dfa.size() + 1), std::vector<State>(dfa.size())};
  const auto target = [&](State state) { return dfa.next[state * dfa.columns + column]; };
  for (State state = 0; state < dfa.size(); ++state) ++inverse.first[target(state)];
  std::partial_sum(inverse.first.begin(), inverse.first.end(), inverse.first.begin());
  for (State state = dfa.size() - 1; state >= 0; --state) {
    const int place = --inverse.first[target(state)];
    inverse.sources[place] = state;
  }
  return inverse;
}

}  // namespace

std::vector<int> classes_of(const FlatDfa& dfa) {
  std::vector<Inverse> inverses;
  for (std::size_t column = 0; column < dfa.columns; ++column)
    inverses.push_back(inverse_of(dfa, column));

  // The empty word tells the final states from the others.
  RefinablePartition partition(dfa.size());
  for (State state = 0; state < dfa.size(); ++state) {
    if (dfa.final[state]) partition.mark(state);
  }
  partition.split();

  // Each new class has one turn as the splitter. The larger half needs no turn of its own: if the
  // whole still waits, the larger half has its number and waits in its place, and if not, splitting
  // by the whole and by one half has split by the other half too. So a state's splitters at least
  // halve in size from one to the next, which is where the log n comes from.
  std::vector<int> waiting;
  int first_new = 1;  // class 0 began as all states, which split nothing in a complete DFA
  std::vector<State> splitter;
  while (partition.size() < dfa.size()) {
    for (; first_new < partition.size(); ++first_new) waiting.push_back(first_new);
    if (waiting.empty()) break;

    // The newest goes first, so that the large ones have mostly fallen apart by their turn. Its
    // members are copied because it may be split itself meanwhile.
    partition.copy_members(waiting.back(), splitter);
    waiting.pop_back();
    for (const auto& [first, sources] : inverses) {
      // A state has one transition in this column, so none is marked twice.
      for (const State target : splitter) {
        for (int i = first[target]; i < first[target + 1]; ++i) partition.mark(sources[i]);
      }
      partition.split();
    }
  }

  std::vector<int> classes(dfa.size());
  for (State state = 0; state < dfa.size(); ++state) classes[state] = partition.class_of(state);
  return classes;
}

}  // namespace trellis::tuned
