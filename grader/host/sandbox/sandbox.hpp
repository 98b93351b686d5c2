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

}  // namespace trellis::grader
