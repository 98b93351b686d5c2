// The program around a student's functions: it reads one request, makes the calls and replies.
// The build writes each exercise's definition of parts() from its exercise.yaml.
#pragma once

#include "wire.hpp"

namespace kit::harness {

using AnyFunction = void (*)();

struct Part {
  const char* name;
  AnyFunction function;
  void (*call)(AnyFunction function, wire::Reader& request, std::string& reply);
};

// The link gives this name to the list of one exercise.
std::vector<Part> parts() asm("trellis_parts");

template <class Result, class... Arguments>
void call(AnyFunction function, wire::Reader& request, std::string& reply) {
  // Braces make the reads happen from left to right.
  const std::tuple<std::decay_t<Arguments>...> arguments{
      request.read<std::decay_t<Arguments>>()...};
  wire::write(reply, std::apply(reinterpret_cast<Result (*)(Arguments...)>(function), arguments));
}

// The function is declared weak, so that one which the student left out, or gave other
// parameters, is null here and costs its own part only. As a template's argument it would not be
// weak for clang.
template <class Result, class... Arguments>
Part part(const char* name, Result (*function)(Arguments...)) {
  return {name, reinterpret_cast<AnyFunction>(function), call<Result, Arguments...>};
}

}  // namespace kit::harness
