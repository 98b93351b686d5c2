// Any value as text, for the tests of an exercise that your instructor has made.
#ifndef TRELLIS_CHECK_TEXT_HPP
#define TRELLIS_CHECK_TEXT_HPP

#include "check_forms.hpp"
#include "wire.hpp"

namespace samples {

// Shorter ones first, so that 2 comes before 10.
inline bool comes_before(const std::string& a, const std::string& b) {
  return a.size() != b.size() ? a.size() < b.size() : a < b;
}

inline std::string in_braces(const std::vector<std::string>& items) {
  std::string text;
  for (const std::string& item : items) text.append(text.empty() ? "" : ", ").append(item);
  return '{' + text + '}';
}

template <class T>
std::string written(const T& value);

template <class T>
std::vector<std::string> each_written(const T& items) {
  std::vector<std::string> texts;
  texts.reserve(items.size());
  for (const typename T::value_type& item : items) texts.push_back(written(item));
  return texts;
}

// Much as it would be written in C++.
template <class T>
std::string written(const T& value) {
  if constexpr (std::is_same_v<T, kit::Regex>) {
    return text_of(value);
  } else if constexpr (std::is_enum_v<T>) {
    return show(static_cast<int>(value));
  } else if constexpr (std::is_integral_v<T> || std::is_same_v<T, std::string>) {
    return show(value);
  } else if constexpr (requires { value.size(); }) {
    std::vector<std::string> items = each_written(value);
    if constexpr (requires { typename T::key_type; })
      std::sort(items.begin(), items.end(), comes_before);
    return in_braces(items);
  } else if constexpr (requires { value.has_value(); }) {
    return value ? written(*value) : "none";
  } else {
    return std::apply([](const auto&... field) { return in_braces({written(field)...}); },
                      kit::wire::fields(const_cast<T&>(value)));
  }
}

// Neither their order counts, nor how often an item stands.
inline std::string written_as_set(const auto& items) {
  std::vector<std::string> texts = each_written(items);
  std::sort(texts.begin(), texts.end(), comes_before);
  texts.erase(std::unique(texts.begin(), texts.end()), texts.end());
  return in_braces(texts);
}

// Each item as the first index at which it stands, so that only which items are equal counts.
inline std::string written_without_names(const auto& items) {
  std::map<std::string, int> first;
  std::vector<int> indices;
  for (const std::string& text : each_written(items))
    indices.push_back(first.emplace(text, static_cast<int>(indices.size())).first->second);
  return written(indices);
}

}  // namespace samples

#endif
