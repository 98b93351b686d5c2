// How arguments travel to a student's program and answers travel back: as a flat run of 32-bit
// numbers, whose meaning follows from the C++ type. A container is its size and then its items; a
// struct is its fields; a long is two numbers. The grader reads with the same code, so the reader
// trusts nothing.
#pragma once

#include <cstdint>
#include <cstring>
#include <string_view>
#include <tuple>
#include <type_traits>

#include "kit.hpp"

namespace kit::wire {

// A request is the function's name, a number of calls, and the arguments of each call.
// A reply is a Status and then, if Answered, the result of each call, or, if Threw, a message.
inline constexpr int request_descriptor = 3;
inline constexpr int reply_descriptor = 4;
enum class Status { Answered, NotWritten, NotDefined, Threw, OutOfMemory, OutOfStack };

// See sampler.cpp.
inline constexpr int samples_descriptor = 5;
inline constexpr int most_samples = 100;

// A batch is this number, and then for each request its size and its bytes. Each reply to it is
// this number, the bytes printed so far, the reply's size and its bytes.
inline constexpr std::int32_t batch_mark = -1;

// Converts to any field, so that a struct's fields can be counted by initialising it.
struct AnyField {
  template <class T>
  operator T() const;
};

// The fields of a plain struct that has two to five of them.
template <class T>
auto fields(T& x) {
  if constexpr (requires(AnyField any) { T{any, any, any, any, any}; }) {
    auto& [a, b, c, d, e] = x;
    return std::tie(a, b, c, d, e);
  } else if constexpr (requires(AnyField any) { T{any, any, any, any}; }) {
    auto& [a, b, c, d] = x;
    return std::tie(a, b, c, d);
  } else if constexpr (requires(AnyField any) { T{any, any, any}; }) {
    auto& [a, b, c] = x;
    return std::tie(a, b, c);
  } else {
    auto& [a, b] = x;
    return std::tie(a, b);
  }
}

template <class A, class B>
auto fields(std::pair<A, B>& x) {
  return std::tie(x.first, x.second);
}

template <class... Fields>
auto fields(std::tuple<Fields...>& x) {
  return std::apply([](auto&... field) { return std::tie(field...); }, x);
}

template <class T>
inline constexpr bool is_number = std::is_integral_v<T> || std::is_enum_v<T>;

// By its name and not its size, so that it travels alike on every machine.
template <class T>
inline constexpr bool is_long =
    std::is_same_v<T, long> || std::is_same_v<T, unsigned long> || std::is_same_v<T, long long> ||
    std::is_same_v<T, unsigned long long>;

template <class T>
void write(std::string& bytes, const T& value) {
  if constexpr (is_long<T>) {
    const auto bits = static_cast<std::uint64_t>(value);
    write(bytes, static_cast<std::uint32_t>(bits));
    write(bytes, static_cast<std::uint32_t>(bits >> 32U));
  } else if constexpr (is_number<T>) {
    // NOLINTNEXTLINE(bugprone-signed-char-misuse): read() narrows it back to the same char
    const auto number = static_cast<std::int32_t>(value);
    bytes.append(reinterpret_cast<const char*>(&number), sizeof number);
  } else if constexpr (requires { value.size(); }) {
    write(bytes, static_cast<std::int32_t>(value.size()));
    for (const typename T::value_type& item : value) write(bytes, item);
  } else if constexpr (requires { value.has_value(); }) {
    write(bytes, value.has_value());
    if (value) write(bytes, *value);
  } else {
    // One list of fields serves both directions; nothing is changed here.
    std::apply([&](const auto&... field) { (write(bytes, field), ...); },
               fields(const_cast<T&>(value)));
  }
}

struct Garbled : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// Throws Garbled on bytes that end early or nest too deeply. It never reserves room on the word
// of a size field, so its memory stays in proportion to the bytes.
class Reader {
 public:
  explicit Reader(std::string_view bytes) : rest_(bytes) {}

  [[nodiscard]] bool at_end() const { return rest_.empty(); }

  template <class T>
  T read() {
    T value{};
    if constexpr (is_long<T>) {
      const std::uint64_t low = read<std::uint32_t>();
      value = static_cast<T>(low | std::uint64_t{read<std::uint32_t>()} << 32U);
    } else if constexpr (is_number<T>) {
      value = static_cast<T>(number());
    } else if constexpr (requires { value.size(); }) {
      read_items(value);
    } else {
      std::apply([&](auto&... field) { (read_into(field), ...); }, fields(value));
    }
    return value;
  }

 private:
  static constexpr int max_depth = 2000;

  std::int32_t number() {
    std::int32_t value = 0;
    if (rest_.size() < sizeof value) throw Garbled("it is cut short");
    std::memcpy(&value, rest_.data(), sizeof value);
    rest_.remove_prefix(sizeof value);
    return value;
  }

  template <class T>
  void read_into(T& field) {
    field = read<T>();
  }

  template <class T>
  void read_items(T& items) {
    if (++depth_ > max_depth) throw Garbled("it is nested more than 2000 levels deep");
    const std::int32_t size = number();
    if (size < 0) throw Garbled("it has a negative size");
    for (std::int32_t i = 0; i < size; ++i) {
      if constexpr (requires { typename T::mapped_type; }) {
        items.insert(items.end(), read<std::pair<typename T::key_type, typename T::mapped_type>>());
      } else {
        items.insert(items.end(), read<typename T::value_type>());
      }
    }
    --depth_;
  }

  std::string_view rest_;
  int depth_ = 0;
};

}  // namespace kit::wire
