// Compiling and running untrusted code.
#pragma once

#include <memory>

#include "formats/phrases.hpp"
#include "marking/compiler.hpp"
#include "sandbox/layers.hpp"
#include "system/archive.hpp"
#include "system/files.hpp"
#include "system/process.hpp"
#include "system/scratch.hpp"

namespace trellis::grader {

enum class Build {
  Graded,     // static, so that it needs to open no file
  Sanitized,  // with ASan and UBSan, to explain a crash
  Debug,      // for the student's own debugger
  Object,     // not linked: the list of a custom exercise's functions
};

class Program;

// The kit and the compiler, ready for any number of threads. Throws GraderError on its own faults.
class Sandbox {
 public:
  // `kit` is the built kit's folder; only `exercises` can be compiled.
  Sandbox(const fs::path& kit, const Strings& exercises, Layers layers);

  [[nodiscard]] const Layers& layers() const { return layers_; }
  // For the core to mark code with, as long as this object lives.
  [[nodiscard]] Compiler compiler() const;

 private:
  friend class Program;

  Layers layers_;
  ScratchFolder scratch_;
  fs::path kit_;
  Strings graded_flags_;  // the compiler, and the flags with which the kit was precompiled
  Strings link_flags_;
  std::string guard_;  // the content of guard.so
};

// One submission, compiled. Each run is a new process, so nothing carries over between cases.
class Program {
 public:
  Program(const Sandbox& sandbox, const Source& source, Build build);

  [[nodiscard]] bool compiled() const { return compiled_; }
  [[nodiscard]] const std::string& compiler_output() const { return compiler_output_; }
  // The limit that the compiler ran into, in words, or "".
  [[nodiscard]] const std::string& compiler_limit() const { return compiler_limit_; }
  [[nodiscard]] fs::path executable() const { return folder_.path() / "program"; }

  [[nodiscard]] Run run(std::string_view request, const RunLimits& limits) const;

 private:
  void compile(const Source& source);
  [[nodiscard]] Strings compile_command(const Source& source) const;
  [[nodiscard]] View view(Role role) const;
  [[nodiscard]] Exit confined(Launch launch, Role role, const Descriptor& ruleset) const;

  const Sandbox& sandbox_;
  Build build_;
  ScratchFolder folder_;
  std::optional<unsigned> user_;
  Descriptor ruleset_;  // for its runs
  Descriptor no_input_;
  bool compiled_ = false;
  std::size_t image_bytes_ = 0;  // the memory that it takes before it starts
  std::string compiler_output_;
  std::string compiler_limit_;
};

}  // namespace trellis::grader
