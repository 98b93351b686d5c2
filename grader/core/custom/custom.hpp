// A custom exercise: one that an instructor makes from a header, a starter and a solution. Its
// construction is put together when it is loaded. The right answers are the solution's, and a known
// mistake's are those of a wrong solution. A student has neither, but only a recording of both.
#pragma once

#include "course/cases.hpp"
#include "custom/description.hpp"
#include "marking/compiler.hpp"

namespace trellis::grader {

// Runs one program on a request. It has to serve any number of threads.
using Replier = std::function<Run(const std::string& request)>;

struct CustomPrograms {
  Strings types;  // of each function, as the harness describes them
  Replier solution;
  std::map<std::string, Replier> wrong{};  // by the mistake's name
  // Of a recording: whether it has the answers to this request.
  std::function<bool(const std::string& request)> knows{};
};

struct Custom {
  CustomDescription description;
  CustomPrograms programs;
  RunLimits limits{};
  std::vector<ResultType> results{};  // for each part
  std::vector<Part> parts{};
  Construction construction{};
  std::vector<Case> samples{};
  std::vector<NamedText> secrets{};  // solution.cpp, and then wrong/….cpp; none in a student's copy

  [[nodiscard]] const ResultType& result_of(const Part& part) const {
    return results[&part - parts.data()];
  }
  // What the solution's function returns, as it travels. Throws NoAnswer.
  [[nodiscard]] std::string right_bytes(const Part& part, const Input& input) const;
};

// The limits under which its programs run. Throws InputError.
RunLimits custom_limits(const CustomDescription& description);

// Without its header and its starter. `samples` is the content of sample.yaml; without that, some
// are generated. Throws InputError, also if the solution gives no answer to a sample, or another
// than that expects.
Exercise custom_exercise(const CustomDescription& description, CustomPrograms programs,
                         const std::optional<Data>& samples, std::vector<NamedText> secrets = {});

// Runs the solution on all of `cases`. Throws InputError, with the smallest input on which it
// fails.
void require_answers(const Custom& custom, const std::vector<Case>& cases);

// The exercise.yaml that reads back as this exercise.
std::string custom_exercise_text(const Exercise& exercise);

// What exercises/kit/parts.cpp.in is to an exercise of the course. If `describes`, the program also
// answers types_request().
std::string parts_source(const Strings& functions, bool describes);
std::string types_request();

}  // namespace trellis::grader
