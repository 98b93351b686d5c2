// What a harness does on any system: it reads the request, makes the calls and replies.
#pragma once

#include <unistd.h>

#include <array>

#include "harness.hpp"

namespace kit::harness {

inline std::string read_all(int descriptor) {
  std::string bytes;
  std::array<char, 4096> block{};
  for (ssize_t size = 0; (size = read(descriptor, block.data(), block.size())) > 0;) {
    bytes.append(block.data(), static_cast<std::size_t>(size));
  }
  return bytes;
}

// Leaves without running destructors: the answer is complete, whatever they would do.
[[noreturn]] inline void finish(wire::Status status, std::string_view payload = {}) {
  const auto number = static_cast<std::int32_t>(status);
  const bool sent = write(wire::reply_descriptor, &number, sizeof number) > 0 &&
                    write(wire::reply_descriptor, payload.data(), payload.size()) ==
                        static_cast<ssize_t>(payload.size());
  _exit(sent ? 0 : 1);
}

[[noreturn]] inline void finish_by_exception(std::string type, const char* what) {
  if (*what != '\0') type.append(": ").append(what);
  std::string payload;
  wire::write(payload, type);
  finish(wire::Status::Threw, payload);
}

// The result of each call.
inline std::string results_for(std::string_view bytes) {
  wire::Reader request(bytes);
  const auto name = request.read<std::string>();
  for (const Part& part : parts()) {
    if (name != part.name || part.function == nullptr) continue;
    std::string reply;
    for (int calls = request.read<int>(); calls > 0; --calls)
      part.call(part.function, request, reply);
    return reply;
  }
  finish(wire::Status::NotDefined);
}

[[noreturn]] inline void serve(void (*flush_output)()) {
  const std::string bytes = read_all(wire::request_descriptor);
  const std::string results = results_for(bytes);
  flush_output();
  finish(wire::Status::Answered, results);
}

}  // namespace kit::harness
