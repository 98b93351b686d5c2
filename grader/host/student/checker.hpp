// A student's check of their own work.
#pragma once

#include <map>

#include "marking/suite.hpp"
#include "sandbox/sandbox.hpp"
#include "student/workspace.hpp"
#include "system/observer.hpp"

namespace trellis::grader {

struct Checked {
  Work work;
  TaskResult result;
};

// All of these throw InputError.
class Checker {
 public:
  Checker(CaseChoice choice, const Observer& observer)
      : choice_(std::move(choice)), observer_(observer) {}

  // Work that has not changed since the last call is not tried again.
  std::vector<Checked> check(const std::vector<Work>& works);
  // After check(): adds the smallest failing inputs to the student's own cases.
  void save_smallest(const Checked& checked) const;
  // After check(): writes a program with debug information, and a file with the case for each
  // function to read, and tells how to start the debugger.
  void prepare_debugging(const Work& work) const;

 private:
  CaseChoice choice_;
  const Observer& observer_;
  std::optional<Sandbox> sandbox_;           // made when code is first met
  std::map<std::string, TaskResult> known_;  // by the stamp of their files
};

}  // namespace trellis::grader
