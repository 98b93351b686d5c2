// The types of a function, as the wire sees them. The grader learns from this what the functions of
// a custom exercise take and return, whatever aliases their header uses.
#pragma once

#include "wire.hpp"

namespace kit::wire {

template <class T>
std::string describe(int depth);

template <class... Types>
std::string describe_each([[maybe_unused]] int depth) {
  std::string list;
  (list.append(list.empty() ? "" : ", ").append(describe<std::decay_t<Types>>(depth)), ...);
  return list;
}

template <class... Fields>
std::string describe_fields(const std::tuple<Fields...>* /*fields*/, int depth) {
  return "struct<" + describe_each<Fields...>(depth) + '>';
}

template <class T>
std::string describe_number() {
  if constexpr (std::is_same_v<T, bool>) return "bool";
  if constexpr (std::is_same_v<T, char>) return "char";
  if constexpr (std::is_same_v<T, unsigned>) return "unsigned";
  if constexpr (is_long<T>) return std::is_signed_v<T> ? "long" : "unsigned long";
  return "int";
}

// Whatever holds its items in an order of its own is a set, a multiset or a map.
template <class T>
std::string describe_container(int depth) {
  const std::string item = describe<typename T::value_type>(depth);
  if constexpr (!requires { typename T::key_type; }) {
    return "std::vector<" + item + '>';
  } else if constexpr (!requires(T items) { items.insert(*items.begin()).second; }) {
    return "std::multiset<" + item + '>';
  } else {
    return (requires { typename T::mapped_type; } ? "std::map<" : "std::set<") + item + '>';
  }
}

// "?" stands for a struct that holds itself.
template <class T>
std::string describe(int depth) {
  if (depth > 8) return "?";
  if (depth == 0 && std::is_same_v<T, Dfa>) return "kit::Dfa";
  if (depth == 0 && std::is_same_v<T, Nfa>) return "kit::Nfa";
  if constexpr (std::is_same_v<T, Regex>) {
    return "kit::Regex";
  } else if constexpr (std::is_same_v<T, std::string>) {
    return "std::string";
  } else if constexpr (is_number<T>) {
    return describe_number<T>();
  } else if constexpr (requires(T value) { value.size(); }) {
    return describe_container<T>(depth + 1);
  } else if constexpr (requires(T value) { value.has_value(); }) {
    return "std::optional<" + describe<typename T::value_type>(depth + 1) + '>';
  } else {
    return describe_fields(static_cast<decltype(fields(std::declval<T&>()))*>(nullptr), depth + 1);
  }
}

// The result, and then the arguments.
template <class Result, class... Arguments>
std::string describe_function(Result (* /*function*/)(Arguments...)) {
  return describe_each<Result, Arguments...>(0);
}

}  // namespace kit::wire
