#include "assignment/overrides.hpp"

#include <fmt/format.h>
#include <cmath>

#include "formats/tokens.hpp"
#include "system/input_files.hpp"

namespace trellis::grader {
namespace {

// `visit(task, value)` for each entry of a map by task.
void for_each_task(const Data* map, const Assignment& assignment,
                   const std::function<void(const Task&, const Data&)>& visit) {
  Strings ids;
  for (const Task& task : assignment.tasks) ids.push_back(task.id);
  for (std::size_t i = 0; map != nullptr && i < map->keys().size(); ++i)
    visit(assignment.tasks[map->keys()[i].choice(ids)], map->values()[i]);
}

Override read_override(const Data& data, const Assignment& assignment) {
  data.allow_keys({"extension", "submitted", "marks", "files"});
  Override own;
  if (const Data* extension = data.find("extension")) {
    if (!assignment.late.due) extension->fail("the assignment has no 'due' to extend; give it one");
    const Strings words = items_of(extension->text());
    const std::optional<int> days = words.size() == 2 && is_among(words[1], {"day", "days"})
                                        ? whole_number(words[0])
                                        : std::nullopt;
    own.due = days ? *assignment.late.due + *days * one_day : parse_moment(extension->text());
    if (!own.due)
      extension->fail(in_quotes(extension->text()) +
                      " is no extension; write '2 days', or a time such as 2026-03-04 23:59");
  }
  if (const Data* submitted = data.find("submitted")) own.submitted = read_moment(*submitted);
  for_each_task(data.find("marks"), assignment, [&](const Task& task, const Data& mark) {
    if (mark.is_scalar()) mark.fail("a manual mark needs a reason; write {score: 4, reason: …}");
    mark.allow_keys({"score", "reason"});
    own.marks[task.id] = {std::round(mark.at("score").number(0, task.points) * 100) / 100,
                          trimmed(mark.at("reason").text())};
    if (own.marks[task.id].reason.empty())
      mark.fail("the reason is empty; say why, since the student reads it");
  });
  for_each_task(data.find("files"), assignment,
                [&](const Task& task, const Data& path) { own.files[task.id] = path.text(); });
  return own;
}

}  // namespace

Overrides read_overrides(const fs::path& file, const Assignment& assignment) {
  const Data data = read_yaml(file);
  data.allow_file_keys({"students"});
  Overrides overrides;
  const Data* students = data.find("students");
  for (std::size_t i = 0; students != nullptr && i < students->keys().size(); ++i) {
    Override& own = overrides[students->keys()[i].text()] =
        read_override(students->values()[i], assignment);
    own.place = students->keys()[i].place();
  }
  return overrides;
}

}  // namespace trellis::grader
