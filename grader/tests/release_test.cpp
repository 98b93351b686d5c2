// Holds the program to what each release has promised, as release/record.sh recorded it. A failure
// here is mended in the program, never in the recording. Only the command line is used.
#include <gtest/gtest.h>
#include <sys/wait.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <array>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <set>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

namespace release_test {
namespace {

namespace fs = std::filesystem;
using Json = nlohmann::json;
using Keys = std::set<std::string>;

fs::path recordings() { return fs::path(TRELLIS_TESTS_FOLDER) / "release"; }

std::vector<std::string> releases() {
  std::vector<std::string> names;
  for (const fs::directory_entry& entry : fs::directory_iterator(recordings())) {
    if (entry.is_directory()) names.push_back(entry.path().filename());
  }
  std::ranges::sort(names);
  return names;
}

std::string text_of(const fs::path& file) {
  const std::ifstream stream(file);
  if (!stream) throw std::runtime_error("cannot read " + file.string());
  std::ostringstream text;
  text << stream.rdbuf();
  return text.str();
}

Json json_of(const fs::path& file) { return Json::parse(text_of(file)); }

std::string for_shell(const std::string& word) {
  std::string text = "'";
  for (const char c : word) text += c == '\'' ? std::string("'\\''") : std::string(1, c);
  return text + "'";
}

// The rest of the first line that begins with `key`, and the indented lines below it.
std::string yaml_value(const std::string& yaml, const std::string& key) {
  const std::size_t found = yaml.find('\n' + key + ':');
  if (found == std::string::npos) throw std::runtime_error("there is no " + key + " in " + yaml);
  const std::size_t begin = found + key.size() + 2;
  std::size_t end = yaml.find('\n', begin);
  while (end != std::string::npos && yaml[end + 1] == ' ') end = yaml.find('\n', end + 1);
  return yaml.substr(begin, end - begin);
}

const Json& with_id(const Json& list, const Json& id) {
  for (const Json& item : list) {
    if (item.at("id") == id) return item;
  }
  throw std::runtime_error(id.dump() + " is gone");
}

// A release may word these better, and `confinement` is the machine's.
Keys wording() { return {"title", "question", "feedback", "steps", "intake", "confinement"}; }

// These may also move when an answer is graded anew, as by a fairer partial mark.
Keys wording_and_marks() {
  Keys keys = wording();
  keys.insert({"score", "graded_score", "verdict", "mistake", "parts"});
  return keys;
}

// For values that may change, and may be null or an empty list on either side.
void expect_keys_kept(const Json& then, const Json& now, const std::string& path) {
  if (then.is_null() || now.is_null() || (then.is_number() && now.is_number())) return;
  ASSERT_STREQ(now.type_name(), then.type_name()) << path;
  if (then.is_array() && !then.empty() && !now.empty())
    expect_keys_kept(then.front(), now.front(), path + "/0");
  if (!then.is_object()) return;
  for (const auto& item : then.items()) {
    ASSERT_TRUE(now.contains(item.key())) << path << '/' << item.key() << " is gone";
    expect_keys_kept(item.value(), now.at(item.key()), path + '/' + item.key());
  }
}

// Every key is still there with its value, but for the values under `free_keys`. New keys may come,
// and so may new items in a list whose items have ids.
void expect_kept(const Json& then, const Json& now, const std::string& path,
                 const Keys& free_keys = {}) {
  if (then.is_object() && now.is_object()) {
    for (const auto& item : then.items()) {
      const std::string& key = item.key();
      const std::string inner = path + '/' + item.key();
      if (!now.contains(key)) {
        ADD_FAILURE() << inner << " is gone";
      } else if (free_keys.contains(key)) {
        expect_keys_kept(item.value(), now.at(key), inner);
      } else {
        expect_kept(item.value(), now.at(key), inner, free_keys);
      }
    }
  } else if (then.is_array() && !then.empty() && then.front().contains("id")) {
    for (const Json& item : then)
      expect_kept(item, with_id(now, item.at("id")), path + '/' + item.at("id").dump(), free_keys);
  } else if (then.is_array() && now.is_array() && then.size() == now.size()) {
    for (std::size_t i = 0; i < then.size(); ++i)
      expect_kept(then.at(i), now.at(i), path + '/' + std::to_string(i), free_keys);
  } else {
    EXPECT_EQ(now.dump(), then.dump()) << path;
  }
}

// What was right is right still, with the same mark, and all else has some mark.
void expect_regraded(const Json& then, const Json& now) {
  const std::string student = then.at("id");
  expect_kept(then, now, student, wording_and_marks());
  for (const Json& task : then.at("tasks")) {
    const Json& today = with_id(now.at("tasks"), task.at("id"));
    const std::string path = student + '/' + task.at("id").dump();
    EXPECT_TRUE(today.at("score").is_number()) << path;
    if (task.at("verdict") != "passed" && task.at("verdict") != "missing") continue;
    expect_kept(task.at("verdict"), today.at("verdict"), path);
    expect_kept(task.at("score"), today.at("score"), path);
  }
}

struct Outcome {
  int status = 0;
  std::string output;
  std::string errors;
};

// Each test works in a temporary folder of its own.
class Released : public testing::TestWithParam<std::string> {
 protected:
  void SetUp() override {
    std::string name = fs::temp_directory_path() / "trellis-release-XXXXXX";
    ASSERT_NE(mkdtemp(name.data()), nullptr);
    folder_ = name;
  }

  void TearDown() override { fs::remove_all(folder_); }

  static fs::path recorded(const std::string& name) { return recordings() / GetParam() / name; }

  [[nodiscard]] fs::path here(const fs::path& name) const { return folder_ / name; }

  void put(const fs::path& name, const std::string& text) const {
    fs::create_directories(here(name).parent_path());
    std::ofstream(here(name)) << text;
  }

  [[nodiscard]] Outcome shell(const std::string& command) const {
    const std::string line =
        "cd " + for_shell(folder_) + " && " + command + " 2>.errors </dev/null";
    FILE* pipe = popen(line.c_str(), "r");
    if (pipe == nullptr) throw std::runtime_error("cannot run " + command);
    std::string output;
    std::array<char, 4096> block{};
    while (const std::size_t size = std::fread(block.data(), 1, block.size(), pipe))
      output.append(block.data(), size);
    const int status = pclose(pipe);
    return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, output, text_of(here(".errors"))};
  }

  [[nodiscard]] Outcome attempt(const std::string& arguments) const {
    return shell(for_shell(TRELLIS_PROGRAM_FILE) + ' ' + arguments);
  }

  // Ends the test unless the program exits with 0.
  [[nodiscard]] std::string printed_by(const std::string& arguments) const {
    const Outcome outcome = attempt(arguments);
    if (outcome.status == 0) return outcome.output;
    throw std::runtime_error("trellis " + arguments + " has failed:\n" + outcome.errors +
                             outcome.output);
  }

  void succeed(const std::string& arguments) const { static_cast<void>(printed_by(arguments)); }

  // Writes the assignment and the roster, and returns the sheets.
  [[nodiscard]] Json set_sheets() const {
    const Json all = json_of(recorded("sheets.json"));
    put("assignment.yaml", all.at("assignment"));
    Keys students;
    for (const Json& sheet : all.at("sheets"))
      students.insert(sheet.at("student").get<std::string>());
    std::string roster;
    for (const std::string& student : students) roster += student + '\n';
    put("roster.txt", roster);
    return all.at("sheets");
  }

  // As in s01/kmp.
  static std::string name_of(const Json& sheet) {
    return sheet.at("student").get<std::string>() + '/' + sheet.at("task").get<std::string>();
  }

  // A task file's input as today's program writes it, so that the layout of the YAML is free.
  [[nodiscard]] std::string rewritten_input(const std::string& task_file) const {
    std::string cases = "exercise:" + yaml_value(task_file, "exercise") + "\ncases:\n- name: one\n";
    std::istringstream lines("input:" + yaml_value(task_file, "input"));
    for (std::string line; std::getline(lines, line);) cases += "  " + line + '\n';
    put("cases.yaml", cases);
    return printed_by("fill cases.yaml");
  }

  void expect_full_marks(const Json& sheets) const {
    succeed("grade submissions --assignment assignment.yaml --roster roster.txt --out report");
    const Json students = json_of(here("report/results.json")).at("students");
    for (const Json& sheet : sheets) {
      const Json& task =
          with_id(with_id(students, sheet.at("student")).at("tasks"), sheet.at("task"));
      EXPECT_TRUE(task.at("verdict") == "passed" && task.at("score") == task.at("max_score"))
          << name_of(sheet) << ": " << task.dump(2);
    }
  }

  // Unpacks submissions, report, part1 and part2, and returns the report's results.
  [[nodiscard]] Json unpack_class() const {
    const Outcome outcome = shell("tar -xzf " + for_shell(recorded("class.tar.gz")));
    if (outcome.status != 0) throw std::runtime_error(outcome.errors);
    fs::copy(here("report"), here("released"), fs::copy_options::recursive);
    return json_of(here("report/results.json"));
  }

  // The folder has each page and table that the released report had.
  void expect_whole_report(const std::string& folder) const {
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(here("released"))) {
      const fs::path name = entry.path().lexically_relative(here("released"));
      EXPECT_TRUE(name.string().starts_with('.') || fs::exists(here(folder) / name))
          << name << " is gone";
    }
  }

 private:
  fs::path folder_;
};

TEST_P(Released, AssignmentKeepsItsPersonalInputs) {
  const Json sheets = set_sheets();
  succeed("handout assignment.yaml --roster roster.txt --out handout");
  for (const Json& sheet : sheets) {
    const std::string then = sheet.at("task_file");
    const std::string now = text_of(here("handout/students/" + name_of(sheet) + ".task.yaml"));
    if (yaml_value(now, "input") == yaml_value(then, "input")) continue;
    EXPECT_EQ(rewritten_input(now), rewritten_input(then)) << name_of(sheet);
  }
}

TEST_P(Released, KeysEarnFullMarks) {
  const Json sheets = set_sheets();
  for (const Json& sheet : sheets) put("submissions/" + name_of(sheet) + ".txt", sheet.at("key"));
  expect_full_marks(sheets);
}

TEST_P(Released, SolutionsHandedInAsYamlEarnFullMarks) {
  Json handed_in = Json::array();
  for (const Json& sheet : set_sheets()) {
    if (!sheet.at("solution_passes").get<bool>()) continue;
    put("submissions/" + name_of(sheet) + ".yaml", sheet.at("solution").dump());
    handed_in.push_back(sheet);
  }
  expect_full_marks(handed_in);
}

TEST_P(Released, HandoutCanStillBeChecked) {
  for (const Json& sheet : set_sheets()) {
    if (sheet.at("student") != "s01") continue;
    put(name_of(sheet) + ".task.yaml", sheet.at("task_file"));
    put(name_of(sheet) + ".txt", sheet.at("key"));
    const Outcome outcome = attempt("check " + name_of(sheet) + ".txt");
    EXPECT_EQ(outcome.status, 0) << name_of(sheet) << '\n' << outcome.errors << outcome.output;
  }
}

TEST_P(Released, SolveKeepsItsKeysAndValues) {
  for (const Json& sheet : set_sheets()) {
    if (sheet.at("solution").is_null()) continue;
    put("one.task.yaml", sheet.at("task_file"));
    const std::string exercise = yaml_value(sheet.at("task_file"), "exercise");
    const Json now = Json::parse(printed_by("solve " + exercise + " one.task.yaml --json"));
    expect_kept(sheet.at("solution"), now, name_of(sheet));
  }
}

TEST_P(Released, CommandsKeepTheirStatusAndJson) {
  const Json all = json_of(recorded("commands.json"));
  for (const auto& file : all.at("files").items()) put(file.key(), file.value());
  Keys free_keys = wording();
  free_keys.insert("input");  // the keys that an exercise takes, to which more may come
  for (const Json& run : all.at("runs")) {
    const std::string arguments = run.at("arguments");
    const Outcome outcome = attempt(arguments);
    EXPECT_EQ(outcome.status, run.at("status").get<int>()) << arguments << '\n' << outcome.errors;
    if (!run.at("json").is_null())
      expect_kept(run.at("json"), Json::parse(outcome.output), arguments + ": ", free_keys);
  }
}

// An unknown flag keeps the command from running. Another flag is accepted if it adds nothing to
// the complaint about that one, however the complaint is worded.
TEST_P(Released, CommandsAcceptTheirFlags) {
  const std::string general_help = printed_by("--help");
  const Json all = json_of(recorded("commands.json"));
  for (const Json& each : all.at("commands")) {
    const std::string command = each.at("command");
    EXPECT_NE(printed_by(command + " --help"), general_help) << command << " is gone";
    const std::string line = command + ' ' + each.at("positionals").get<std::string>() + ' ' +
                             each.at("required").get<std::string>() + " --unheard-of ";
    const std::string complaint = attempt(line).errors;
    EXPECT_NE(complaint.find("--unheard-of"), std::string::npos) << line << '\n' << complaint;
    EXPECT_EQ(complaint.find(" 1"), std::string::npos) << line << '\n' << complaint;
    Json flags = each.at("flags");
    flags.push_back(all.at("flags_of_all"));
    for (const Json& flag : flags)
      EXPECT_EQ(attempt(line + flag.get<std::string>()).errors, complaint) << command << flag;
  }
}

TEST_P(Released, HeadersKeepTheirDeclarations) {
  std::string assignment = "title: Every header\nseed: none\ntasks:\n";
  for (const Json& exercise : Json::parse(printed_by("list --json"))) {
    if (!exercise.at("parts").empty())
      assignment += "- {points: 1, exercise: " + exercise.at("id").dump() + "}\n";
  }
  put("assignment.yaml", assignment);
  succeed("handout assignment.yaml --out handout");
  const Outcome outcome = shell("g++ -std=c++20 -fsyntax-only -w -I handout/students/all -x c++ " +
                                for_shell(recorded("headers.txt")));
  EXPECT_EQ(outcome.status, 0) << outcome.errors;
}

TEST_P(Released, ReportCanBeRegradedInPlace) {
  const Json then = unpack_class();
  succeed("grade submissions --out report --unconfined");
  const Json now = json_of(here("report/results.json"));
  expect_kept(then, now, "", wording_and_marks());
  for (const Json& student : then.at("students"))
    expect_regraded(student, with_id(now.at("students"), student.at("id")));
  expect_whole_report("report");
}

TEST_P(Released, RegradingOneStudentKeepsTheOthersMarks) {
  const Json then = unpack_class();
  // Without their files, the others' marks can only come from the report.
  for (const char* other : {"submissions/s02", "submissions/s03"}) {
    fs::remove_all(here(other));
    put(fs::path(other) / "notes.txt", "nothing");
  }
  succeed("grade submissions --out report --unconfined --only s01");
  const Json now = json_of(here("report/results.json"));
  for (const Json& student : then.at("students")) {
    const Json& today = with_id(now.at("students"), student.at("id"));
    if (student.at("id") == "s01") {
      expect_regraded(student, today);
    } else {
      expect_kept(student, today, student.at("id"), wording());
    }
  }
  expect_whole_report("report");
}

TEST_P(Released, ShardsCanBeMerged) {
  const Json then = unpack_class();
  succeed("merge part1 part2 --out merged");
  expect_kept(then, json_of(here("merged/results.json")), "", wording());
  EXPECT_EQ(text_of(here("merged/grades.csv")), text_of(here("released/grades.csv")));
  expect_whole_report("merged");
}

INSTANTIATE_TEST_SUITE_P(Each, Released, testing::ValuesIn(releases()),
                         [](const auto& release) { return release.param; });

}  // namespace
}  // namespace release_test
