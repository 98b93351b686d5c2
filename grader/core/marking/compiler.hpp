// What the core is handed in order to mark code: something that compiles a file and runs a case.
// On Linux that is the sandbox, and in the workbook a worker.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "course/run_limits.hpp"
#include "formats/named_text.hpp"

namespace trellis::grader {

struct Source {
  std::string exercise;
  std::string file_name;
  std::string text;
  std::vector<NamedText> headers{};     // to lie beside it, under plain names
  std::vector<std::string> includes{};  // standard headers to read before it
  // Of a custom exercise, which the kit lacks: the text of its header, and its list of functions,
  // compiled.
  std::string own_header{};
  std::string parts_object{};
};

// How one run of a student's program ended.
struct Run {
  enum class End {
    Exited,
    DividedByZero,
    BadMemoryAccess,
    Aborted,
    CallsTooDeep,  // for a browser
    Signalled,     // in any other way
    TimeLimit,
    WallLimit,
    OutputLimit,
    GlobalsTooLarge,
  };

  End end = End::Exited;
  int code = 0;           // the exit status or the signal
  std::string reply{};    // as exercises/kit/wire.hpp writes it
  std::string printed{};  // stdout and stderr; the middle is left out if there is much
};

struct Compiled {
  // Runs the program on one request, with nothing left over from the last. Null if the file does
  // not compile.
  std::function<Run(std::string_view request, const RunLimits&)> run{};
  // The same under the sanitizers, to explain a crash. Null, or nothing, if that cannot be had.
  std::function<std::optional<Run>(std::string_view request, const RunLimits&)> run_sanitized{};
  std::string output{};  // the compiler's
  std::string limit{};   // the one that the compiler ran into, in words, or ""
};

// All of these throw GraderError on a fault that is not the student's.
using Compiler = std::function<Compiled(const Source&)>;

}  // namespace trellis::grader
