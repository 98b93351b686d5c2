#include "grading/shards.hpp"

#include <fmt/format.h>

#include <map>
#include <set>

#include "formats/tokens.hpp"
#include "grading/adjustments.hpp"
#include "report/snapshot.hpp"
#include "system/bytes.hpp"

namespace trellis::grader {
namespace {

std::string digest_of(const ClassInput& input, const AssignmentGrader& grader) {
  Digest all;
  all.add(grader.digest());
  for (const Submission& submission : input.download.submissions) {
    const Override& decided = input.decisions.at(submission.student.id);
    StudentResult probe = input.begun_for(submission);
    for (const Task& task : input.assignment.tasks)
      probe.tasks.push_back({task.id, "", Verdict::Passed, 100});
    adjust(probe, input.assignment.late, decided);
    all.add(snapshot(ClassResult{input.assignment.title, input.assignment.feedback, {}, {probe}}));
    for (const auto& [task, path] : decided.files) all.add(task).add(path);
    for (const RawFile& file : submission.files) {
      all.add(file.path);
      try {
        if (file.problem.empty() && !file.on_disk.empty())
          all.add(read_bytes(file.on_disk,
                             is_archive(file.path) ? Limit::ArchiveSize : Limit::FileSize));
      } catch (const InputError& error) {
        all.add(error.cause());
      }
    }
  }
  return all.text();
}

}  // namespace

Shard read_shard(const std::string& text) {
  if (text.empty()) return {};
  const std::size_t slash = std::min(text.find('/'), text.size() - 1);
  Shard shard{whole_number(text.substr(0, slash)).value_or(0),
              whole_number(text.substr(slash + 1)).value_or(0)};
  if (shard.index < 1 || shard.index > shard.count)
    throw InputError(in_quotes(text) + " is no shard; write I/N with I from 1 to N, as in 2/8");
  return shard;
}

void write_shard(ClassResult result, const ClassInput& input, const AssignmentGrader& grader,
                 const fs::path& folder) {
  result.shard.whole = digest_of(input, grader);
  write_file(folder / fmt::format("shard-{}-of-{}.results", result.shard.index, result.shard.count),
             snapshot(result));
}

std::vector<fs::path> shard_files(const Strings& paths) {
  std::set<fs::path> files;
  const auto look_in = [&](const fs::path& folder) {
    for (const fs::path& file : folder_entries(folder)) {
      if (file.extension() == ".results") files.insert(fs::weakly_canonical(file));
    }
  };
  for (const fs::path path : paths) {
    if (!fs::exists(path)) continue;  // its shard is named as missing
    if (!fs::is_directory(path)) {
      files.insert(fs::weakly_canonical(path));
      continue;
    }
    look_in(path);
    for (const fs::path& inner : folder_entries(path)) {
      if (fs::is_directory(inner / ".trellis")) look_in(inner);
    }
  }
  if (files.empty())
    throw InputError({paths[0]},
                     "there is no shard here; write some with: trellis grade --shard I/N");
  return {files.begin(), files.end()};
}

ClassResult joined_shards(const std::vector<fs::path>& files) {
  std::map<int, ClassResult> shards;
  for (const fs::path& file : files) {
    std::optional<ClassResult> shard = restored_class(read_bytes(file));
    if (!shard || shard->shard.count < 1)
      throw InputError({file}, "this is no shard, or it is damaged; grade that shard again");
    const Shard first = shards.empty() ? shard->shard : shards.begin()->second.shard;
    if (shard->shard.count != first.count || shard->shard.whole != first.whole) {
      throw InputError({file},
                       fmt::format("this is not of the same run as {}: the number of shards, the "
                                   "submissions, the assignment or the grader differs; "
                                   "grade the older one again, or remove it",
                                   files[0].string()));
    }
    shards[shard->shard.index] = std::move(*shard);
  }
  ClassResult whole = shards.begin()->second;
  Strings missing;
  whole.students.clear();
  for (int index = 1; index <= whole.shard.count; ++index) {
    if (!shards.contains(index)) missing.push_back(fmt::format("{}/{}", index, whole.shard.count));
    for (StudentResult& student : shards[index].students)
      whole.students.push_back(std::move(student));
    // Only what held on every machine is claimed.
    std::erase_if(whole.confinement, [&](const std::string& layer) {
      return std::ranges::count(shards[index].confinement, layer) == 0;
    });
  }
  if (!missing.empty()) {
    throw InputError(fmt::format("{} {} {} missing; grade {} with --shard, and merge again",
                                 missing.size() == 1 ? "shard" : "shards", join(missing),
                                 missing.size() == 1 ? "is" : "are",
                                 missing.size() == 1 ? "it" : "them"));
  }
  whole.shard = {};
  sort_students(whole);
  return whole;
}

}  // namespace trellis::grader
