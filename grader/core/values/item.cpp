#include "values/item.hpp"

#include <fmt/format.h>

#include <cstdlib>

namespace trellis::grader {

Item::Item(StateSet members, std::string text)
    : value_(std::make_shared<const NamedSet>(NamedSet{std::move(members), std::move(text)})) {}

Item::Item(std::set<StateSet> classes, std::string text)
    : value_(std::make_shared<const NamedSet>(NamedSet{std::move(classes), std::move(text)})) {}

bool Item::is_blank() const {
  const auto* text = std::get_if<std::string>(&value_);
  return text != nullptr && text->empty();
}

std::optional<int> Item::number() const {
  const auto* number = std::get_if<std::int64_t>(&value_);
  if (number == nullptr || std::abs(*number) > 100'000'000) return std::nullopt;
  return static_cast<int>(*number);
}

std::optional<bool> Item::truth() const {
  const auto* truth = std::get_if<bool>(&value_);
  return truth != nullptr ? std::optional(*truth) : std::nullopt;
}

std::optional<StateSet> Item::members() const {
  const auto* set = std::get_if<std::shared_ptr<const NamedSet>>(&value_);
  const auto* members = set != nullptr ? std::get_if<StateSet>(&(*set)->members) : nullptr;
  return members != nullptr ? std::optional(*members) : std::nullopt;
}

std::optional<std::set<StateSet>> Item::classes() const {
  const auto* set = std::get_if<std::shared_ptr<const NamedSet>>(&value_);
  const auto* classes =
      set != nullptr ? std::get_if<std::set<StateSet>>(&(*set)->members) : nullptr;
  return classes != nullptr ? std::optional(*classes) : std::nullopt;
}

std::optional<Item::EndAtDistance> Item::end_at_distance() const {
  const auto* match = std::get_if<EndAtDistance>(&value_);
  return match != nullptr ? std::optional(*match) : std::nullopt;
}

std::string Item::text() const {
  if (const auto* number = std::get_if<std::int64_t>(&value_)) return std::to_string(*number);
  if (const auto* text = std::get_if<std::string>(&value_)) return *text;
  if (const auto* truth = std::get_if<bool>(&value_)) return *truth ? "true" : "false";
  if (const auto* match = std::get_if<EndAtDistance>(&value_))
    return fmt::format("{} (distance {})", match->end, match->distance);
  return std::get<std::shared_ptr<const NamedSet>>(value_)->text;
}

bool Item::operator==(const Item& other) const {
  const auto* own = std::get_if<std::int64_t>(&value_);
  const auto* theirs = std::get_if<std::int64_t>(&other.value_);
  return own != nullptr && theirs != nullptr ? *own == *theirs : text() == other.text();
}

Items items_from(const std::vector<int>& numbers) { return {numbers.begin(), numbers.end()}; }

Strings texts_of(const Items& items) {
  Strings texts;
  texts.reserve(items.size());
  for (const Item& item : items) texts.push_back(item.text());
  return texts;
}

}  // namespace trellis::grader
