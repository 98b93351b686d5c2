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
  // To lie beside it, under plain names: what it includes, and other sources to link with it.
  std::vector<NamedText> headers{};
  std::vector<std::string> includes{};  // standard headers to read before it
  // Of a custom exercise, which the kit lacks: the text of its header, and its list of functions,
  // compiled.
  std::string own_header{};
  std::string parts_object{};
};

// A source that another one includes has a name that begins like this.
inline constexpr std::string_view included_source_prefix = "own.";

inline bool is_compiled_apart(const NamedText& file) {
  return file.name.ends_with(".cpp") && !file.name.starts_with(included_source_prefix);
}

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
  double cpu_seconds = 0;
};

// A call that is under way, in a student's file or the library's.
struct Frame {
  std::string function;  // mangled
  std::string place;     // "folder/kmp.cpp:12"
};
// The calls at one moment, from the innermost outward.
using CallStack = std::vector<Frame>;

struct Compiled {
  // Runs the program on one request, with nothing left over from the last. Null if the file does
  // not compile.
  std::function<Run(std::string_view request, const RunLimits&)> run{};
  // The same under the sanitizers, to explain a failure. Null, or nothing, if that cannot be had.
  std::function<std::optional<Run>(std::string_view request, const RunLimits&)> run_sanitized{};
  // What a run was doing, at even steps of the work that fits into its limit. Null or empty if that
  // cannot be had.
  std::function<std::vector<CallStack>(std::string_view request, const RunLimits&)> profile{};
  bool takes_batches = false;  // see exercises/kit/wire.hpp
  std::string output{};        // the compiler's, with its warnings
  std::string limit{};         // the one that the compiler ran into, in words, or ""
};

// All of these throw GraderError on a fault that is not the student's.
using Compiler = std::function<Compiled(const Source&)>;

}  // namespace trellis::grader
