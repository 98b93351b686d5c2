#pragma once

#include <stdexcept>
#include <string>

namespace trellis::grader {

struct Place {
  std::string file;
  int line = 0;  // 0 if no one line is at fault
};

// Bad usage or a bad file: exit status 2. Reads "file:line: what is wrong; how to mend it".
class InputError : public std::runtime_error {
 public:
  explicit InputError(const std::string& cause) : InputError({"trellis"}, cause) {}
  InputError(const Place& place, const std::string& cause)
      : runtime_error(place.file + (place.line > 0 ? ":" + std::to_string(place.line) : "") + ": " +
                      cause),
        cause_at_(std::string_view(what()).size() - cause.size()) {}

  [[nodiscard]] std::string cause() const { return what() + cause_at_; }

 private:
  std::size_t cause_at_;
};

// The grader's own fault, or its machine's: exit status 3, and never a student's 0.
struct GraderError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

}  // namespace trellis::grader
