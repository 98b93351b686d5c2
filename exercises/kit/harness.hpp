// The program around a student's functions: it reads one request, makes the calls and replies.
// The build writes each exercise's definition of parts() from its exercise.yaml.
#pragma once

#include "wire.hpp"

namespace kit::harness {

struct Part {
  const char* name;
  bool defined;
  void (*call)(wire::Reader& request, std::string& reply);
};

std::vector<Part> parts();

template <class Result, class... Arguments>
void call(Result (*function)(Arguments...), wire::Reader& request, std::string& reply) {
  // Braces make the reads happen from left to right.
  const std::tuple<std::decay_t<Arguments>...> arguments{
      request.read<std::decay_t<Arguments>>()...};
  wire::write(reply, std::apply(function, arguments));
}

// The function is declared weak, so that one which the student left out, or gave other
// parameters, is null here and costs its own part only.
template <auto function>
Part part(const char* name) {
  auto* volatile address = function;
  return {name, address != nullptr,
          [](wire::Reader& request, std::string& reply) { call(function, request, reply); }};
}

}  // namespace kit::harness
