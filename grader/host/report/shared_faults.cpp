#include "report/shared_faults.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "marking/code_shape.hpp"

namespace trellis::grader {
namespace {

// A group, or a student who has none.
using Voice = std::string;
using Voices = std::set<Voice>;

Voice voice_of(const StudentResult& student) {
  return student.group.empty() ? student.id : "/" + student.group;
}

// One wrong answer to one question.
struct WrongAnswer {
  std::string likeness;  // shared by all who are wrong in this way
  std::string build;     // and this by copies only
  int oddity = 0;
};

// Many students' code has one bug, so it has to be the same code too.
std::vector<WrongAnswer> wrong_answers(const TaskResult& task) {
  std::vector<WrongAnswer> answers;
  if (task.decision != Decision::None || task.is_unanswered()) return answers;
  if (task.is_code) {
    if (task.verdict == Verdict::Passed || task.parts.empty() || !task.mistakes().empty())
      return answers;
    if (std::ranges::all_of(task.parts, [](const PartResult& part) {
          return !part.started || part.verdict == Verdict::Passed;
        }))
      return answers;
    if (const CodeShape shape(task.source); shape.is_long())
      answers.push_back({shape.text(), "", 2});
    return answers;
  }
  for (const PartResult& part : task.parts) {
    if (!part.likeness.empty())
      answers.push_back({part.function + '\n' + part.likeness, part.build, part.oddity});
  }
  return answers;
}

// For each two voices, how odd the faults are that they share, by task.
using Shared = std::map<std::pair<Voice, Voice>, std::map<std::string, int>>;

void add_shared(const ClassResult& result, std::size_t index, Shared& shared) {
  std::map<std::string, std::map<Voice, WrongAnswer>> camps;
  Voices all;
  for (const StudentResult& student : result.students) {
    if (!student.tasks[index].is_unanswered()) all.insert(voice_of(student));
    for (const WrongAnswer& answer : wrong_answers(student.tasks[index]))
      camps[answer.likeness][voice_of(student)] = answer;
  }
  const std::string& id = result.students[0].tasks[index].id;
  for (const auto& [likeness, camp] : camps) {
    if (camp.size() > std::clamp<std::size_t>(all.size() / 10, all.size() >= 10 ? 3 : 2, 6))
      continue;
    for (auto one = camp.begin(); one != camp.end(); ++one) {
      for (auto other = std::next(one); other != camp.end(); ++other) {
        const int oddity = std::min(one->second.oddity, other->second.oddity);
        if (oddity > 0 && one->second.build == other->second.build)
          shared[{one->first, other->first}][id] += oddity;
      }
    }
  }
}

// One slip in common is chance, and so are two in different tasks.
bool is_beyond_chance(const std::map<std::string, int>& by_task) {
  return by_task.size() >= 3 ||
         std::ranges::any_of(by_task, [](const auto& entry) { return entry.second >= 2; });
}

}  // namespace

Review shared_faults(const ClassResult& result) {
  Shared shared;
  for (std::size_t task = 0; task < result.students[0].tasks.size(); ++task)
    add_shared(result, task, shared);
  std::map<Voice, std::pair<Voices, std::set<std::string>>> circles;
  for (const auto& [pair, by_task] : shared) {
    if (!is_beyond_chance(by_task)) continue;
    for (const Voice& voice : {pair.first, pair.second}) {
      circles[voice].first.insert({pair.first, pair.second});
      for (const auto& [id, oddity] : by_task) circles[voice].second.insert(id);
    }
  }
  Review review;
  for (const StudentResult& student : result.students) {
    const auto circle = circles.find(voice_of(student));
    if (circle == circles.end() || student.is_excused()) continue;
    Strings names;
    for (const Voice& voice : circle->second.first)
      names.push_back(voice.starts_with('/') ? "the group " + voice.substr(1) : voice);
    const Strings tasks(circle->second.second.begin(), circle->second.second.end());
    review.push_back({&student, flag(Concern::Copying,
                                     fmt::format("{} have the same unusual wrong answers in {}",
                                                 join(names, " and "), join(tasks)),
                                     tasks)});
  }
  return review;
}

}  // namespace trellis::grader
