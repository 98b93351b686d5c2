// Hopcroft's refinement (1971). A class splits the others by whether a symbol leads into it. Of the
// two halves of a class, only the smaller has to do so again: O(n·|alphabet|·log n).
#include <numeric>

#include "tuned/flat_dfa.hpp"

namespace trellis::tuned {
namespace {

// The members of a class stand together, the marked ones first.
class RefinablePartition {
 public:
  explicit RefinablePartition(int size) : members_(size), states_(size), classes_{{0, 0, size}} {
    classes_.reserve(size);
    for (State state = 0; state < size; ++state) members_[state] = states_[state].place = state;
  }

  [[nodiscard]] int size() const { return static_cast<int>(classes_.size()); }
  [[nodiscard]] int class_of(State state) const { return states_[state].owner; }

  void copy_members(int each, std::vector<State>& into) const {
    into.assign(members_.begin() + classes_[each].begin, members_.begin() + classes_[each].end);
  }

  // At most once between two splits.
  void mark(State state) {
    Member& member = states_[state];
    Class& own = classes_[member.owner];
    if (own.end - own.begin == 1) return;
    if (own.unmarked == own.begin) touched_.push_back(member.owner);
    const State other = members_[own.unmarked];
    members_[states_[other].place = member.place] = other;
    members_[member.place = own.unmarked++] = state;
  }

  // The smaller half of each class becomes a new one.
  void split() {
    for (const int each : touched_) {
      const auto [begin, middle, end] = classes_[each];
      classes_[each].unmarked = begin;
      if (middle == end) continue;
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
    int owner = 0;
    int place = 0;
  };
  struct Class {
    int begin;
    int unmarked;
    int end;
  };

  std::vector<State> members_;
  std::vector<Member> states_;
  std::vector<Class> classes_;
  std::vector<int> touched_;
};

// The states from which one column leads to q are sources[first[q] .. first[q + 1]).
struct Inverse {
  std::vector<int> first;
  std::vector<State> sources;
};

Inverse inverse_of(const FlatDfa& dfa, std::size_t column) {
  Inverse inverse{std::vector<int>(dfa.size() + 1), std::vector<State>(dfa.size())};
  const auto target = [&](State state) { return dfa.next[state * dfa.columns + column]; };
  for (State state = 0; state < dfa.size(); ++state) ++inverse.first[target(state)];
  std::partial_sum(inverse.first.begin(), inverse.first.end(), inverse.first.begin());
  for (State state = dfa.size() - 1; state >= 0; --state)
    inverse.sources[--inverse.first[target(state)]] = state;
  return inverse;
}

}  // namespace

std::vector<int> classes_of(const FlatDfa& dfa) {
  std::vector<Inverse> inverses;
  for (std::size_t column = 0; column < dfa.columns; ++column)
    inverses.push_back(inverse_of(dfa, column));
  RefinablePartition partition(dfa.size());
  for (State state = 0; state < dfa.size(); ++state) {
    if (dfa.final[state]) partition.mark(state);
  }
  partition.split();

  // Every class but the first was a smaller half, and has its turn once. The newest goes first, so
  // that the large ones have mostly fallen apart by theirs.
  std::vector<State> splitter;
  std::vector<int> waiting;
  for (int known = 1; partition.size() < dfa.size();) {
    while (known < partition.size()) waiting.push_back(known++);
    if (waiting.empty()) break;
    partition.copy_members(waiting.back(), splitter);
    waiting.pop_back();
    for (const auto& [first, sources] : inverses) {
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
