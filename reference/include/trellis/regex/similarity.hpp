// Two regexes are similar if these laws turn one into the other:
//
//   + is associative, commutative and idempotent      concatenation is associative
//   ∅ + E = E      ∅E = E∅ = ∅      εE = Eε = E       ∅* = ε* = ε      (E*)* = E*
//
// A regex has only finitely many dissimilar derivatives (Brzozowski, 1964).
#pragma once

#include <map>
#include <tuple>
#include <vector>

#include "trellis/regex/regex.hpp"

namespace trellis {

// Keeps one tree for each class of similar regexes, so that Regex::is() decides similarity among
// its results. Throws LimitExceeded after `max_steps` steps in all.
class NormalForms {
 public:
  static constexpr long default_max_steps = 5'000'000;
  explicit NormalForms(long max_steps = default_max_steps) : max_steps_(max_steps) {}

  Regex of(const Regex& regex);

  // The operands of these must be results of this object.
  Regex empty_set() { return keep(Regex::Kind::EmptySet, {}); }
  Regex epsilon() { return keep(Regex::Kind::Epsilon, {}); }
  Regex union_of(const std::vector<Regex>& operands);
  Regex concat(const Regex& left, const Regex& right);
  Regex star(const Regex& inside);

 private:
  using Key = std::tuple<Regex::Kind, Symbol, std::size_t, std::size_t>;

  void count_step();
  Regex normalize(const Regex& regex);
  Regex keep(Regex::Kind kind, std::initializer_list<Regex> operands, Symbol symbol = 0);

  long max_steps_;
  long steps_ = 0;
  std::map<Key, Regex> kept_;
  std::map<Regex, std::size_t, Regex::ByIdentity> rank_;  // in the order of first appearance
  std::map<Regex, Regex, Regex::ByIdentity> known_;
};

// The terms of a union, however it is bracketed. Any other regex is its own only term.
std::vector<Regex> terms_of(const Regex& regex);

}  // namespace trellis
