#include "marking/suite.hpp"

#include <algorithm>

#include "marking/case_credit.hpp"

namespace trellis::grader {
namespace {

std::vector<PreparedCase> tests_for(const Part& part, const std::vector<Case>& cases) {
  std::vector<PreparedCase> tests;
  for (const Case& each : cases) {
    if (part.takes(each.input)) tests.push_back(prepare_case(part, each));
  }
  return tests;
}

}  // namespace

Probes prepare_probes(const Exercise& exercise) {
  Exercise fewer = exercise;
  fewer.groups[static_cast<int>(Group::Large)].cases = 0;
  const std::vector<Case> cases = generate_cases(fewer, practice_seed);
  Probes probes;
  for (const auto& [part, weight] : exercise.parts) probes[part] = tests_for(*part, cases);
  return probes;
}

Suite prepare_suite(Task task, const std::vector<Case>& generated) {
  std::vector<Case> cases = task.fixtures;
  cases.insert(cases.end(), generated.begin(), generated.end());
  std::ranges::stable_sort(cases, {}, &Case::group);
  Suite suite{std::move(task), {}};
  for (const auto& [part, weight] : suite.task.exercise.parts)
    suite.parts.push_back({part, weight, tests_for(*part, cases)});
  std::erase_if(suite.parts, [](const PartCases& each) { return each.cases.empty(); });
  for (PartCases& part : suite.parts) try_guesses(suite.task.exercise, part);
  return suite;
}

Suite practice_suite(Task task, const CaseChoice& choice) {
  std::vector<Case> generated;
  if (!choice.only.empty()) {
    Strings names;
    for (const Case& each : task.fixtures) names.push_back(each.name);
    task.fixtures = {Case(task.fixtures[Data(choice.only).choice(names)])};
  } else if (choice.thorough) {
    generated = generate_cases(task.exercise, practice_seed);
  }
  Suite suite = prepare_suite(std::move(task), generated);
  suite.one_case = !choice.only.empty();
  suite.probes = generated.empty();
  suite.is_practice = true;
  return suite;
}

}  // namespace trellis::grader
