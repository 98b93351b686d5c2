#pragma once

#include <concepts>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "formats/phrases.hpp"
#include "trellis/automata/nfa.hpp"

namespace trellis::grader {

// What stands in one cell of a table or one place of a list: a number, a truth value, a set of
// states, a partition, a match with its distance, or else just text. It keeps its kind from the
// student's reply or sheet to the mark, so that nothing has to be parsed twice.
class Item {
 public:
  struct EndAtDistance {
    int end = 0;
    int distance = 0;
  };

  Item() = default;  // left blank
  Item(int number) : value_(std::int64_t{number}) {}
  Item(std::int64_t number) : value_(number) {}
  Item(std::same_as<bool> auto truth) : value_(truth) {}
  Item(EndAtDistance match) : value_(match) {}
  // Words, bits, a state's name, or whatever a student wrote that is none of the other kinds.
  Item(std::string text) : value_(std::move(text)) {}
  Item(const char* text) : Item(std::string(text)) {}
  // `text` has the members by their names.
  Item(StateSet members, std::string text);
  Item(std::set<StateSet> classes, std::string text);

  [[nodiscard]] bool is_blank() const;
  // These give nothing for an item of another kind. So does a number past ±100,000,000: no right
  // answer that is reckoned with is that large, and a few smaller ones can be added safely.
  [[nodiscard]] std::optional<int> number() const;
  [[nodiscard]] std::optional<bool> truth() const;
  [[nodiscard]] std::optional<StateSet> members() const;
  [[nodiscard]] std::optional<std::set<StateSet>> classes() const;
  [[nodiscard]] std::optional<EndAtDistance> end_at_distance() const;
  // 3, true, {0, 1} or 5 (distance 1)
  [[nodiscard]] std::string text() const;

  // Whether they are written alike. So the state that is named 3 equals a 3 that was typed.
  bool operator==(const Item& other) const;

 private:
  struct NamedSet {
    std::variant<StateSet, std::set<StateSet>> members;
    std::string text;
  };

  std::variant<std::string, std::int64_t, bool, EndAtDistance, std::shared_ptr<const NamedSet>>
      value_;
};

using Items = std::vector<Item>;

Items items_from(const std::vector<int>& numbers);
Strings texts_of(const Items& items);

}  // namespace trellis::grader
