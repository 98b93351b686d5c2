// A value as it would be written in C++.
#ifndef TRELLIS_CHECK_SHOW_HPP
#define TRELLIS_CHECK_SHOW_HPP

#include <string>
#include <type_traits>

namespace samples {

template <class T>
std::string show(const T& value) {
  if constexpr (std::is_same_v<T, bool>) {
    return value ? "true" : "false";
  } else if constexpr (std::is_same_v<T, char>) {
    return {'\'', value, '\''};
  } else if constexpr (std::is_integral_v<T>) {
    return std::to_string(value);
  } else if constexpr (std::is_same_v<T, std::string>) {
    return '"' + value + '"';
  } else if constexpr (requires { value.size(); }) {
    std::string items;
    for (const typename T::value_type& item : value)
      items.append(items.empty() ? "" : ", ").append(show(item));
    return '{' + items + '}';
  } else if constexpr (requires { value.mark; }) {
    return '{' + show(value.state) + ", " + show(value.head) + ", " + show(value.mark) + '}';
  } else {
    const auto& [first, second] = value;
    return '{' + show(first) + ", " + show(second) + '}';
  }
}

}  // namespace samples

#endif
