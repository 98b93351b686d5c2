#pragma once

#include <string>
#include <string_view>
#include <utility>

namespace trellis::grader {

// Owns an open file.
class Descriptor {
 public:
  Descriptor() = default;
  explicit Descriptor(int number) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  Descriptor& operator=(Descriptor&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  ~Descriptor();

  // A nameless file in memory, to be read from its start. Unlike a pipe it never blocks, and
  // RLIMIT_FSIZE bounds it. Throws GraderError.
  static Descriptor in_memory(std::string_view content = {});

  [[nodiscard]] int number() const { return number_; }
  [[nodiscard]] std::size_t size() const;
  [[nodiscard]] std::string read(std::size_t max_bytes, std::size_t from = 0) const;

 private:
  int number_ = -1;
};

// Throws a GraderError that says what failed, and why by errno.
[[noreturn]] void throw_system_error(const std::string& what);

}  // namespace trellis::grader
