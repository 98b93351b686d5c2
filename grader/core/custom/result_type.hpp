// What a custom exercise's function returns, and when two such results count as the same.
#pragma once

#include "custom/carried.hpp"
#include "judges/judges.hpp"

namespace trellis::grader {

// The values of `judge`.
enum class Sameness { Equal, Set, Language, UpToRenaming };
inline const Strings& sameness_names() {
  static const Strings names{"equal", "same-set", "same-language", "same-up-to-renaming"};
  return names;
}

struct ResultType {
  Shape shape;
  Sameness sameness = Sameness::Equal;

  [[nodiscard]] bool is_automaton() const {
    return shape.name == "kit::Dfa" || shape.name == "kit::Nfa";
  }
  [[nodiscard]] bool is_language() const { return is_automaton() || shape.name == "kit::Regex"; }
  // What `sameness` is for, if it is not for this shape; or "".
  [[nodiscard]] std::string misfit() const;
  [[nodiscard]] Judge judge() const;

  // These throw as Part::read does.
  [[nodiscard]] Answer read(const Input& input, Reply& reply) const;
  [[nodiscard]] Data data(const Input& input, Reply& reply) const;
  // The value under `key`, as a fixture's `expect` has it. Throws InputError.
  [[nodiscard]] Answer read(const Data& expect, const std::string& key) const;
};

}  // namespace trellis::grader
