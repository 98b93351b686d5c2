#include "grading/verify.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "assignment/course_files.hpp"
#include "course/personal_input.hpp"
#include "course/sheet_text.hpp"
#include "custom/custom.hpp"
#include "feedback/text.hpp"
#include "marking/assessment.hpp"
#include "marking/code_marking.hpp"
#include "marking/sheet_marking.hpp"
#include "sandbox/confinement.hpp"
#include "system/data_folder.hpp"
#include "system/parallel.hpp"

namespace trellis::grader {
namespace {

Proof verify_score(const Sandbox& sandbox, const Suite& suite, const NamedText& file, bool full) {
  const TaskResult result =
      mark_code(sandbox.compiler(), suite, {HandedIn::State::Found, file.content});
  Proof proof{full ? "the model solution scores full marks" : "the starter compiles and scores 0"};
  const bool holds = full ? result.verdict == Verdict::Passed
                          : result.verdict == Verdict::WrongAnswer && result.score == 0.0;
  if (!holds) {
    proof.objection =
        fmt::format("{} scores {}\n{}", file.name, score_text(result.score, result.max_score),
                    feedback_text(result, Disclosure::Instructor, {}));
    if (!full) proof.objection += "Let each function of the starter call kit::not_written_yet().";
  }
  return proof;
}

// "" if the key earns full marks and the blank sheet none.
std::string sheet_objection(const Task& task, const std::string& name, const Input& input) {
  for (const bool filled : {true, false}) {
    const std::string sheet = sheet_text(*task.written, *task.exercise.construction, input, filled);
    const TaskResult result = mark_sheet(task, input, {HandedIn::State::Found, sheet, "sheet.txt"});
    if (filled ? result.verdict != Verdict::Passed
               : result.verdict != Verdict::WrongAnswer || result.score != 0.0) {
      return fmt::format("for {}:\n{}\n{}", in_quotes(name), sheet,
                         feedback_text(result, Disclosure::Full, {}));
    }
  }
  return "";
}

// On every sample, and on a few personal inputs.
Proof verify_worksheet(Task task) {
  const Construction& construction = *task.exercise.construction;
  task.written = personal_task(construction);
  for (const char* student : {"s01", "s02", "s03", "s04", "s05"}) {
    task.fixtures.push_back(
        {student, Group::Small,
         input_for(*task.written, construction, practice_seed, task.id, student)});
  }
  Proof proof{"on paper, the key scores full marks and the blank sheet 0"};
  for (const Case& each : task.fixtures) {
    if (proof.objection.empty()) proof.objection = sheet_objection(task, each.name, each.input);
  }
  return proof;
}

Proof verify_bank(const Construction& construction) {
  Proof proof{"so do those of its tasks in the bank, whose examples are right"};
  try {
    for (const std::string& name : bank_names()) {
      const Task task = bank_task(name);
      if (task.exercise.construction == &construction && proof.objection.empty())
        proof.objection = sheet_objection(task, name, *task.written->input);
    }
  } catch (const InputError& error) {
    proof.objection = error.what();
  }
  return proof;
}

PartResult assess_symptom(const Symptom& symptom, const Suite& suite) {
  const Solver solver{[&](const Part& which, const PreparedCase& test, bool /*hurry*/) {
    try {
      return outcome_of(which, test, symptom.model(test.input));
    } catch (const LimitExceeded&) {
      return Outcome{Verdict::TimeLimit};
    }
  }};
  return Assessor(suite, solver)
      .assess(*std::ranges::find(suite.parts, symptom.part, &PartCases::part))
      .result;
}

// With the real program, as a student's would be marked.
Proof verify_wrong_solution(const Sandbox& sandbox, const Suite& suite, const NamedText& file) {
  const std::string name = fs::path(file.name).stem();
  Proof proof{fmt::format("the mistake {} is caught and named", name)};
  const TaskResult result =
      mark_code(sandbox.compiler(), suite, {HandedIn::State::Found, file.content});
  const std::vector<NamedMistake> named = result.mistakes();
  if (result.verdict == Verdict::Passed) {
    proof.objection = file.name + " passes every case; add a sample that it fails, or take it out";
  } else if (std::ranges::count(named, name, &NamedMistake::name) == 0) {
    proof.objection = fmt::format(
        "{} is named as {}; a mistake is known by its wrong answers, so it has to give some that "
        "no other does\n{}",
        file.name, named.empty() ? "nothing" : named[0].name,
        feedback_text(result, Disclosure::Instructor, {}));
  }
  return proof;
}

Proof verify_variety(const Suite& suite) {
  Proof proof{"the right answers differ from case to case"};
  for (const PartCases& part : suite.parts) {
    if (std::ranges::all_of(part.cases, [&](const PreparedCase& test) {
          return suite.task.exercise.custom->right_bytes(*part.part, test.input) ==
                 suite.task.exercise.custom->right_bytes(*part.part, part.cases[0].input);
        }))
      proof.objection += part.part->function +
                         " gives one answer on all cases; add samples on which it gives another\n";
  }
  return proof;
}

std::vector<Proof> verify_custom(const Sandbox& sandbox, const Exercise& exercise) {
  const Custom& custom = *exercise.custom;
  if (custom.secrets.empty())
    return {{"there is a solution", "this is a student's copy; verify your own folder"}};
  const std::vector<Case> generated = generate_cases(exercise, practice_seed);
  std::vector<Proof> proofs{{fmt::format("the solution agrees with {} and answers {}",
                                         counted(custom.samples.size(), "sample"),
                                         counted(generated.size(), "generated case"))}};
  try {
    require_answers(custom, generated);
  } catch (const InputError& error) {
    return {{proofs[0].claim, error.what()}};
  }
  const Suite suite = prepare_suite(practice_task(exercise), generated);
  proofs.push_back(verify_variety(suite));
  proofs.push_back(verify_score(sandbox, suite, custom.secrets[0], true));
  proofs.push_back(verify_score(sandbox, suite, {exercise.id() + ".cpp", exercise.starter}, false));
  for (std::size_t i = 1; i < custom.secrets.size(); ++i)
    proofs.push_back(verify_wrong_solution(sandbox, suite, custom.secrets[i]));
  proofs.push_back(prove_fair_in_code(suite).front());
  return proofs;
}

}  // namespace

Proof verify_mistake(const Mistake& mistake, const Suite& full) {
  Proof proof{fmt::format("the mistake {} is caught and named", mistake.name),
              "it changes no answer"};
  for (const Symptom& symptom : mistake.symptoms) {
    const PartResult part = assess_symptom(symptom, full);
    if (part.verdict == Verdict::Passed) continue;  // it leaves this function alone
    const GroupResult& samples = part.groups.front();
    if (samples.passed == samples.total) {
      return {proof.claim,
              fmt::format("{} passes every sample with it; add one that it fails", part.function)};
    }
    if (!part.mistake || part.mistake->name != mistake.name) {
      return {proof.claim, fmt::format("in {} it is named {}", part.function,
                                       part.mistake ? part.mistake->name : "as nothing")};
    }
    proof.objection.clear();
  }
  return proof;
}

std::vector<Proof> verify_exercise(const Sandbox& sandbox, const Exercise& exercise) {
  if (exercise.custom) return verify_custom(sandbox, exercise);
  const Construction& construction = *exercise.construction;
  Task task;
  try {
    task = practice_task(exercise);
  } catch (const InputError& error) {
    return {{"the fixtures agree with the reference", error.what()}};
  }
  std::vector<Proof> proofs{
      {fmt::format("the {} fixtures agree with the reference", task.fixtures.size())},
      verify_worksheet(task)};
  const auto add = [&](const std::vector<Proof>& more) {
    proofs.insert(proofs.end(), more.begin(), more.end());
  };
  if (exercise.own_folder.empty()) add(prove_fair_on_paper(exercise));
  if (task.kind() == TaskKind::Design) proofs.push_back(verify_bank(construction));
  if (!construction.has_code()) return proofs;
  const Suite suite = prepare_suite(task, generate_cases(task.exercise, practice_seed));
  proofs.push_back(verify_score(sandbox, suite, {"solution.cpp", model_solution(exercise)}, true));
  proofs.push_back(verify_score(sandbox, suite, {exercise.id() + ".cpp", exercise.starter}, false));
  // An instructor's own samples need not catch them: the generated cases do.
  for (const Mistake& mistake :
       exercise.own_folder.empty() ? construction.mistakes : std::vector<Mistake>{})
    proofs.push_back(verify_mistake(mistake, suite));
  if (exercise.own_folder.empty()) add(prove_fair_in_code(suite));
  return proofs;
}

std::vector<std::vector<Proof>> verify_exercises(const std::vector<Exercise>& exercises,
                                                 const Observer& observer) {
  const Sandbox sandbox(data_folder() / "kit", construction_ids(), machine_layers(true));
  std::vector<std::vector<Proof>> proofs(exercises.size());
  Progress progress(observer, "verifying", exercises.size());
  in_parallel(exercises.size(), usable_cores(), [&](std::size_t i) {
    proofs[i] = verify_exercise(sandbox, exercises[i]);
    progress.advance();
  });
  return proofs;
}

std::string trial_build(const Layers& layers) {
  try {
    const Construction& first =
        *std::ranges::find(catalogue(), Construction::Kind::Procedure, &Construction::kind);
    const Sandbox sandbox(data_folder() / "kit", {first.id}, layers);
    const Suite suite = prepare_suite(practice_task(first), {});
    const TaskResult result =
        mark_code(sandbox.compiler(), suite, {HandedIn::State::Found, suite.task.exercise.starter});
    return result.is_untouched() ? "" : feedback_text(result, Disclosure::Instructor, {});
  } catch (const std::exception& error) {
    return error.what();
  }
}

}  // namespace trellis::grader
