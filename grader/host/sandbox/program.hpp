// One build of a submission, and its runs.
#pragma once

#include "sandbox/sandbox.hpp"

namespace trellis::grader {

enum class Build {
  Graded,     // static, so that it needs to open no file
  Sanitized,  // with ASan and UBSan, to explain a failure
  Sampled,    // as it is graded, but with its lines' numbers and exercises/kit/sampler.cpp
  Debug,      // for the student's own debugger
  Object,     // not linked: the list of a custom exercise's functions
};

// Each run is a new process, so nothing carries over from one to the next.
class Program {
 public:
  Program(const Sandbox& sandbox, const Source& source, Build build);

  [[nodiscard]] bool compiled() const { return compiled_; }
  [[nodiscard]] const std::string& compiler_output() const { return compiler_output_; }
  // The limit that the compiler ran into, in words, or "".
  [[nodiscard]] const std::string& compiler_limit() const { return compiler_limit_; }
  [[nodiscard]] fs::path executable() const { return folder_.path() / "program"; }

  [[nodiscard]] Run run(std::string_view request, const RunLimits& limits) const;
  // Of a sampled build. Empty where there is no addr2line.
  [[nodiscard]] std::vector<CallStack> profile(std::string_view request,
                                               const RunLimits& limits) const;

 private:
  void compile(const Source& source, bool warns);
  [[nodiscard]] Strings compile_command(const Source& source, bool warns) const;
  // The compiler or one of its fellows, confined as the compiler is.
  [[nodiscard]] Exit run_build_tool(Strings command, const Descriptor& output) const;
  [[nodiscard]] Launch launch_under(const RunLimits& limits) const;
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
  double compiler_seconds_ = 0;
  std::string compiler_output_;
  std::string compiler_limit_;
};

}  // namespace trellis::grader
