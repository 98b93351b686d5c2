#include "student/checker.hpp"

#include <fmt/format.h>

#include <future>
#include <set>

#include "assignment/handout.hpp"
#include "intake/answers.hpp"
#include "marking/code_marking.hpp"
#include "marking/sheet_marking.hpp"
#include "sandbox/confinement.hpp"
#include "sandbox/program.hpp"
#include "system/data_folder.hpp"
#include "system/parallel.hpp"

namespace trellis::grader {
namespace {

Suite suite_for(const Work& work, const CaseChoice& choice) {
  const fs::path own = work.stem() += own_exercise_ending;
  Task task =
      practice_task(fs::exists(own) ? load_own_exercise(own) : load_exercise(*work.construction));
  if (fs::exists(work.cases_file())) {
    for (Case& each : read_fixtures(work.cases_file(), task.construction(), Group::Sample)) {
      task.fixtures.push_back(std::move(each));
    }
  }
  return practice_suite(std::move(task), choice);
}

void prepare_probes_meanwhile(Suite& suite) {
  const std::shared_future<Probes> probes = std::async(prepare_probes, suite.task.exercise);
  suite.ready_probes = [probes]() -> const Probes& { return probes.get(); };
}

HandedIn own_answer(const Work& work) { return read_source(fs::absolute(work.file)); }

TaskResult check_written(const Work& work) {
  const Task task = read_task_file(work.file);
  return mark_sheets(task, *task.written->input, read_sheets(work.folder(), task.id),
                     task.written->self_check ? Purpose::Mark : Purpose::ReadOnly);
}

}  // namespace

std::vector<Checked> Checker::check(const std::vector<Work>& works) {
  if (!choice_.only.empty() && (works.size() != 1 || works[0].is_written()))
    throw InputError("--case is for one exercise in code; name its .cpp file");
  if (!sandbox_ && !std::ranges::all_of(works, &Work::is_written))
    sandbox_.emplace(data_folder() / "kit", construction_ids(), machine_layers(true));
  std::vector<Checked> checked(works.size());
  Strings stamps(works.size());
  Progress progress(observer_, "checking", works.size());
  in_parallel(works.size(), usable_cores(), [&](std::size_t i) {
    const Work& work = checked[i].work = works[i];
    stamps[i] = stamp_of(work);
    if (const auto earlier = known_.find(stamps[i]); earlier != known_.end()) {
      checked[i].result = earlier->second;
    } else if (work.is_written()) {
      checked[i].result = check_written(work);
    } else {
      Suite suite = suite_for(work, choice_);
      if (works.size() == 1 && suite.probes && !suite.one_case) prepare_probes_meanwhile(suite);
      checked[i].result = mark_code(sandbox_->compiler(), suite, own_answer(work));
    }
    progress.advance();
  });
  known_.clear();
  for (std::size_t i = 0; i < works.size(); ++i) known_[stamps[i]] = checked[i].result;
  return checked;
}

void Checker::save_smallest(const Checked& checked) const {
  const auto& [work, result] = checked;
  if (work.construction == nullptr)
    return observer_.tell(work.file.string() +
                          " has recorded cases only, so there is no new one to save.");
  std::set<std::string> names;
  for (const PartResult& part : result.parts) {
    for (const Data& data : part.smallest_inputs) {
      names.insert(save_fixture(work.cases_file(), *work.construction,
                                work.construction->signature.read(data)));
    }
  }
  if (names.empty()) observer_.tell(work.file.string() + " has no failing input to save.");
  for (const std::string& name : names) {
    observer_.tell(fmt::format("Saved as {} in {}.", in_quotes(name), work.cases_file().string()));
  }
}

void Checker::prepare_debugging(const Work& work) const {
  const Suite suite = suite_for(work, choice_);
  const Program program(*sandbox_, source_for(suite.task, own_answer(work)), Build::Debug);
  if (!program.compiled())
    return observer_.tell("There is nothing to debug until the file compiles.");
  const fs::path folder = work.folder() / ".trellis-debug";
  prepare_folder(folder);
  fs::remove(folder / "program");
  fs::copy_file(program.executable(), folder / "program");
  observer_.tell("To step through this case:");
  for (const PartCases& each : suite.parts) {
    const std::string& function = each.part->function;
    write_file(folder / function, each.cases.front().request);
    observer_.tell(
        fmt::format("  gdb -q -cd '{0}' -ex 'break {1}' -ex run --args .trellis-debug/program "
                    ".trellis-debug/{1}",
                    work.folder().string(), function));
  }
}

}  // namespace trellis::grader
