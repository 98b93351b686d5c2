#include "assignment/assignment.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "custom/custom.hpp"
#include "formats/tokens.hpp"
#include "judges/language_distance.hpp"
#include "system/input_files.hpp"

namespace trellis::grader {
namespace {

std::string read_task_id(const Data& data) {
  const auto allowed = [](unsigned char c) { return std::isalnum(c) != 0 || c == '-' || c == '_'; };
  const std::string& id = data.text();
  if (id.empty() || id.size() > 64 || !std::ranges::all_of(id, allowed)) {
    data.fail(
        fmt::format("the id {} will not do as a file name; use up to 64 letters, digits, - and _",
                    in_quotes(id)));
  }
  if (is_among(id, {"id", "score", "max_score"}))
    data.fail("grades.csv has a column of this name already; choose another id");
  return id;
}

double read_points(const Data& data) {
  const double points = data.number(0, 10000);
  if (std::abs(points * 100 - std::round(points * 100)) > 1e-6) {
    data.fail("points are counted in hundredths; write at most two decimals");
  }
  return points;
}

void add_fixtures(const Data& name, Task& task, Assignment& assignment) {
  const fs::path file = fs::path(name.place().file).parent_path() / name.text();
  if (std::error_code error; !fs::is_regular_file(file, error)) {
    name.fail(fmt::format("there is no file {}; give its path from the assignment's folder",
                          in_quotes(file.string())));
  }
  assignment.own_files.push_back(file);
  for (Case& each : read_fixtures(file, *task.exercise.construction, Group::Instructor)) {
    task.fixtures.push_back(std::move(each));
  }
}

// With an exercise and its input, it has a sheet to hand out.
Task read_manual_task(const Data& data, int format) {
  Task task{.id = "", .exercise = {}, .is_manual = true};
  if (const Data* name = data.find("exercise")) task.exercise = exercise_named(*name);
  task.id = task.exercise_id();
  if (task.id.empty() && data.find("id") == nullptr)
    data.fail("this task needs a name; add an 'id'");
  if (task.exercise.construction != nullptr && !task.exercise.custom &&
      data.find("input") != nullptr) {
    data.allow_keys({"exercise", "id", "answer", "points", "bonus", "input", "size", "question",
                     "questions", "accepts", "rejects"});
    task.written = read_written(data, task.construction(), format);
    return task;
  }
  data.allow_keys({"exercise", "id", "answer", "points", "bonus", "question"});
  if (const Data* question = data.find("question")) task.question = trimmed(question->text());
  return task;
}

// All but its id, points and fixtures.
Task read_what_is_asked(const Data& data, int format) {
  const Data* answer = data.find("answer");
  if (answer != nullptr && answer->choice({"code", "written", "manual"}) == 2)
    return read_manual_task(data, format);
  if (const Data* name = data.find("bank")) {
    data.allow_keys({"bank", "id", "points", "bonus", "self_check", "mistakes"});
    Task task = bank_task(*name);
    task.written->self_check =
        data.find("self_check") != nullptr && data.at("self_check").boolean();
    return task;
  }
  if (data.find("exercise") == nullptr)
    data.allow_keys({"exercise", "bank", "id", "answer", "points"});
  const Exercise exercise = exercise_named(data.at("exercise"));
  const Construction& construction = *exercise.construction;
  const bool is_written =
      answer != nullptr ? answer->choice({"code", "written"}) == 1 : !construction.has_code();
  if (is_written && construction.is_custom())
    answer->fail(
        construction.id +
        " is an exercise in code; leave this out, or write 'answer: manual' and a 'question'");
  if (construction.is_recorded)
    data.at("exercise")
        .fail("this is a student's copy, which has no solution; name your own folder");
  if (!is_written && !construction.has_code())
    answer->fail(construction.id + " has no code form; write 'answer: written'");
  if (const Data* input = data.find("input"); input != nullptr && !is_written) {
    input->fail(
        "code is tried on many inputs; for one that is worked by hand, add 'answer: written'");
  }
  data.allow_keys(is_written ? Strings{"exercise", "id", "answer", "points", "bonus", "input",
                                       "size", "question", "questions", "accepts", "rejects",
                                       "self_check", "mistakes"}
                             : Strings{"exercise", "id", "answer", "points", "bonus", "fixtures",
                                       "release_fixtures", "mistakes"});
  Task task = is_written ? Task{construction.id, exercise} : practice_task(exercise);
  if (is_written) task.written = read_written(data, construction, format);
  if (task.kind() == TaskKind::Design && task.written->input &&
      !task.written->input->design().language) {
    data.at("input").fail("the language is missing; give 'regex' or 'automaton'");
  }
  return task;
}

Task read_task(const Data& data, Assignment& assignment) {
  Task task = read_what_is_asked(data, assignment.format);
  if (const Data* prices = data.find("mistakes"))
    task.prices = read_prices(*prices, task.construction());
  if (const Data* id = data.find("id")) task.id = read_task_id(*id);
  if (std::ranges::count(assignment.tasks, task.id, &Task::id) > 0) {
    data.fail(fmt::format("duplicate task {}; give one of the two an 'id'", in_quotes(task.id)));
  }
  if (!task.exercise.own_folder.empty())
    assignment.own_files.push_back(exercise_file(task.exercise, "exercise.yaml"));
  task.points = read_points(data.at("points"));
  if (const Data* bonus = data.find("bonus")) task.is_bonus = bonus->boolean();
  if (const Data* release = data.find("release_fixtures"))
    task.release_fixtures = release->boolean();
  if (const Data* files = data.find("fixtures")) {
    for (const Data& name : files->one_or_more()) add_fixtures(name, task, assignment);
  }
  if (task.is_code() && task.exercise.custom)
    require_answers(*task.exercise.custom, generate_cases(task.exercise, assignment.seed));
  return task;
}

LatePolicy read_late_policy(const Data& assignment) {
  LatePolicy policy;
  if (const Data* due = assignment.find("due")) {
    policy.due = read_time(*due);
    policy.due_text = due->text();
    policy.zone = policy.due->zone;
  }
  if (const Data* name = assignment.find("timezone")) {
    if (policy.due && policy.zone.empty()) policy.due_text += " (" + name->text() + ")";
    policy.zone = zone_named(name->text()).value_or("");
    if (policy.zone.empty())
      name->fail(in_quotes(name->text()) +
                 " is no time zone that this machine knows; write it as Europe/Prague or UTC+2");
  }
  const Data* late = assignment.find("late");
  if (late == nullptr) return policy;
  late->allow_keys({"percent_per_day", "grace_minutes", "most_days"});
  if (!policy.due) late->fail("nothing is late without a deadline; add 'due: 2026-03-01 23:59'");
  if (const Data* percent = late->find("percent_per_day"))
    policy.percent_per_day = percent->number(0, 100);
  if (const Data* grace = late->find("grace_minutes"))
    policy.grace_minutes = grace->integer(0, 100'000);
  if (const Data* most = late->find("most_days")) policy.most_days = most->integer(0, 1000);
  return policy;
}

}  // namespace

const Strings& disclosure_names() {
  static const Strings names{"mark", "hints", "full"};
  return names;
}

TypedTime read_time(const Data& data) {
  const std::optional<TypedTime> time = parse_time(data.text());
  if (!time) data.fail(in_quotes(data.text()) + " is no time; " + how_to_write_a_time);
  return *time;
}

Strings key_samples(const Assignment& assignment) {
  constexpr std::size_t most = 6;
  Strings lines;
  for (const Task& task : assignment.tasks) {
    if (task.kind() != TaskKind::Design || !task.written->input) continue;
    const Design& design = task.written->input->design();
    const auto sample = [&](bool belong) {
      const std::vector<Word> words = sample_words(design.target(), design.alphabet, belong, most);
      return words.empty() ? "no word that was tried"
                           : words_text(words) + (words.size() == most ? ", …" : "");
    };
    lines.push_back(
        fmt::format("{} accepts {} and rejects {}", task.id, sample(true), sample(false)));
  }
  return lines;
}

Assignment read_assignment(const fs::path& file) {
  const Data data = read_yaml(file);
  data.allow_file_keys({"title", "seed", "feedback", "due", "timezone", "late", "groups",
                        "gradebook_column", "tasks"},
                       2);
  const Data* title = data.find("title");
  Assignment assignment{title != nullptr ? title->text() : "Assignment", data.at("seed").text()};
  if (const Data* format = data.find("format")) assignment.format = format->integer(1, 2);
  if (assignment.seed.empty()) data.at("seed").fail("the seed is empty; write any secret text");
  if (assignment.seed == "change me") {
    warn(
        InputError(data.at("seed").place(),
                   "anyone can know this seed, and so the hidden cases; write a secret of your own")
            .what());
  }
  if (const Data* feedback = data.find("feedback")) {
    assignment.feedback = static_cast<Disclosure>(feedback->choice(disclosure_names()));
  }
  assignment.late = read_late_policy(data);
  if (const Data* groups = data.find("groups")) assignment.has_groups = groups->boolean();
  if (const Data* column = data.find("gradebook_column"))
    assignment.gradebook_column = column->text();
  for (const Data& task : data.at("tasks").items()) {
    assignment.tasks.push_back(read_task(task, assignment));
  }
  if (assignment.tasks.empty()) data.at("tasks").fail("there is no task; add '- exercise: …'");
  return assignment;
}

Assignment assignment_at(const fs::path& path) {
  std::error_code error;
  return read_assignment(fs::is_directory(path, error) ? path / "assignment.yaml" : path);
}

}  // namespace trellis::grader
