#include "report/snapshot.hpp"

#include <nlohmann/json.hpp>
#include "formats/json.hpp"

namespace trellis::grader {

using Json = nlohmann::json;

namespace {

template <class T>
Json saved(const std::optional<T>& value) {
  return value ? Json(*value) : Json();
}

template <class T>
void load(const Json& json, std::optional<T>& value) {
  if (!json.is_null()) value = json.get<T>();
}

// For a key that the first release did not write.
template <class T>
void load_if_there(const Json& json, const char* key, T& value) {
  if (json.contains(key)) json.at(key).get_to(value);
}

}  // namespace

// The library finds these by the types' namespace.

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Cell, text, marked)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Figure, caption, has_header, rows, footer, dot)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Paragraph, text, style)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Listing, caption, text)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(GroupResult, name, passed, total)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(NamedMistake, name, title)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Clue, kind, what, file, line, quoted)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(KeptFile, task, path, key)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(NamedText, name, content)

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Shard, index, count, whole)

void to_json(Json& json, const Remark& remark) {
  json = {{"kind", remark.kind},
          {"text", remark.text},
          {"concern", remark.concern},
          {"tasks", remark.tasks}};
}

void from_json(const Json& json, Remark& remark) {
  remark = {json.at("kind"), json.at("text")};
  load_if_there(json, "concern", remark.concern);
  load_if_there(json, "tasks", remark.tasks);
}

void to_json(Json& json, const Gradebook& sheet) {
  json = {{"system", sheet.system},
          {"header", sheet.header},
          {"rows", sheet.rows},
          {"column", sheet.column},
          {"is_anonymous", sheet.is_anonymous}};
}

void from_json(const Json& json, Gradebook& sheet) {
  sheet = {json.at("system"), json.at("header"), json.at("rows"), json.at("column")};
  load_if_there(json, "is_anonymous", sheet.is_anonymous);
}

void to_json(Json& json, const Notes& notes) {
  json = Json::array();
  for (const auto& [from, until, block] : notes.all()) {
    json.push_back({{"from", from},
                    {"until", until},
                    {"kind", block.index()},
                    {"block", std::visit([](const auto& each) { return Json(each); }, block)}});
  }
}

void from_json(const Json& json, Notes& notes) {
  for (const Json& note : json) {
    const Json& block = note.at("block");
    const int kind = note.at("kind");
    notes.add_until(note.at("from"), note.at("until"),
                    kind == 0   ? Block(block.get<Paragraph>())
                    : kind == 1 ? Block(block.get<Listing>())
                                : Block(block.get<SideBySide>()));
  }
}

void to_json(Json& json, const PartResult& part) {
  json = {{"function", part.function},
          {"verdict", part.verdict},
          {"credit", part.credit},
          {"started", part.started},
          {"summary", part.summary},
          {"groups", part.groups},
          {"mistake", saved(part.mistake)},
          {"smallest_inputs", to_json(Data(part.smallest_inputs))},
          {"notes", part.notes},
          {"likeness", part.likeness},
          {"oddity", part.oddity},
          {"build", part.build},
          {"departure", part.departure},
          {"more_mistakes", part.more_mistakes},
          {"clues", part.clues}};
}

void from_json(const Json& json, PartResult& part) {
  part = {json.at("function"), json.at("verdict"), json.at("credit"),
          json.at("started"),  json.at("summary"), json.at("groups")};
  load(json.at("mistake"), part.mistake);
  part.smallest_inputs = read_json(json.at("smallest_inputs").get<std::string>()).items();
  part.notes = json.at("notes");
  load_if_there(json, "likeness", part.likeness);
  load_if_there(json, "oddity", part.oddity);
  load_if_there(json, "build", part.build);
  load_if_there(json, "departure", part.departure);
  load_if_there(json, "more_mistakes", part.more_mistakes);
  load_if_there(json, "clues", part.clues);
}

void to_json(Json& json, const TaskResult& task) {
  json = {{"id", task.id},
          {"exercise", task.exercise},
          {"verdict", task.verdict},
          {"score", saved(task.score)},
          {"max_score", task.max_score},
          {"parts", task.parts},
          {"notes", task.notes},
          {"file_name", task.file_name},
          {"source", task.source},
          {"headers", task.headers},
          {"is_code", task.is_code},
          {"credit", task.credit},
          {"graded_score", saved(task.graded_score)},
          {"decision", task.decision},
          {"reason", task.reason},
          {"is_bonus", task.is_bonus},
          {"warnings", task.warnings}};
}

void from_json(const Json& json, TaskResult& task) {
  task = {json.at("id"),        json.at("exercise"), json.at("verdict"), {},
          json.at("max_score"), json.at("parts"),    json.at("notes"),   json.at("file_name"),
          json.at("source"),    json.at("headers"),  json.at("is_code"), json.at("credit")};
  load(json.at("score"), task.score);
  load(json.at("graded_score"), task.graded_score);
  load_if_there(json, "decision", task.decision);
  load_if_there(json, "reason", task.reason);
  load_if_there(json, "is_bonus", task.is_bonus);
  load_if_there(json, "warnings", task.warnings);
}

void to_json(Json& json, const StudentResult& student) {
  json = {{"id", student.id},
          {"tasks", student.tasks},
          {"name", student.name},
          {"system_id", student.system_id},
          {"days_late", student.days_late},
          {"remarks", student.remarks},
          {"group", student.group},
          {"bonus", student.bonus},
          {"bonus_reason", student.bonus_reason},
          {"files", student.files}};
}

void from_json(const Json& json, StudentResult& student) {
  student = {json.at("id"),        json.at("tasks"),     json.at("name"),
             json.at("system_id"), json.at("days_late"), json.at("remarks")};
  load_if_there(json, "group", student.group);
  load_if_there(json, "bonus", student.bonus);
  load_if_there(json, "bonus_reason", student.bonus_reason);
  load_if_there(json, "files", student.files);
}

// Each student is packed apart, since a tree of the whole class would take several times its room.
void to_json(Json& json, const ClassResult& result) {
  json = {{"title", result.title},
          {"feedback", result.feedback},
          {"confinement", result.confinement},
          {"students", Json::array()},
          {"remarks", result.remarks},
          {"gradebook", result.gradebook},
          {"shard", result.shard},
          {"key_samples", result.key_samples}};
  for (const StudentResult& student : result.students)
    json["students"].push_back(Json::binary(Json::to_cbor(student)));
}

void from_json(const Json& json, ClassResult& result) {
  result = {json.at("title"),   json.at("feedback"),  json.at("confinement"), {},
            json.at("remarks"), json.at("gradebook"), json.at("shard")};
  load_if_there(json, "key_samples", result.key_samples);
  for (const Json& student : json.at("students"))
    result.students.push_back(Json::from_cbor(student.get_binary()));
}

namespace {

std::string packed_up(const Json& result) {
  std::string bytes;
  Json::to_cbor({{"format", 1}, {"result", result}}, bytes);
  return bytes;
}

template <class Result>
std::optional<Result> restored(std::string_view bytes) {
  try {
    const Json json = Json::from_cbor(bytes);
    return json.at("format") == 1 ? std::optional(json.at("result").get<Result>()) : std::nullopt;
  } catch (const Json::exception&) {
    return std::nullopt;
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace

std::string snapshot(const TaskResult& result) { return packed_up(result); }
std::string snapshot(const ClassResult& result) { return packed_up(result); }

std::optional<TaskResult> restored_task(std::string_view bytes) {
  return restored<TaskResult>(bytes);
}
std::optional<ClassResult> restored_class(std::string_view bytes) {
  return restored<ClassResult>(bytes);
}

}  // namespace trellis::grader
