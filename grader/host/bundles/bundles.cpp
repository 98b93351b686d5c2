#include "bundles/bundles.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <map>
#include "formats/json.hpp"
#include "system/bytes.hpp"
#include "system/data_folder.hpp"
#include "system/process.hpp"

namespace trellis::grader {
namespace {

using Files = std::vector<NamedText>;

NamedText script(const std::string& name, const std::string& from,
                 const std::map<std::string, std::string>& blanks = {}) {
  std::string text = read_text(data_folder() / "scripts" / from);
  text = replace_all(text, "@LIMITS@", join(limit_flags(), " "));
  for (const auto& [blank, value] : blanks)
    text = replace_all(text, fmt::format("@{}@", blank), value);
  return {name, text, text.starts_with("#!")};
}

void add_under(const std::string& folder, const Files& more, Files& files) {
  for (const NamedText& file : more)
    files.push_back({folder + file.name, file.content, file.is_executable});
}

// Without the model solutions, the tests, and the precompiled header, which fits one compiler only.
void add_tree(const fs::path& from, const std::string& name, Files& files) {
  if (is_among(from.filename().string(),
               {"solution.cpp", "tests", "sample-class", "weeks", "kit.hpp.gch"}))
    return;
  if (!fs::is_directory(from))
    return files.push_back(
        {name, read_bytes(from),
         (fs::status(from).permissions() & fs::perms::owner_exec) != fs::perms::none});
  for (const fs::path& entry : folder_entries(from))
    add_tree(entry, name + "/" + entry.filename().string(), files);
}

// This very build, for a machine on which it runs, and the source for any other.
Files trellis_files() {
  Files files{script("setup.sh", "setup.sh")};
  add_tree(own_executable(), "trellis/built/bin/trellis", files);
  for (const char* folder : {"exercises", "fixtures", "kit", "pages"})
    add_tree(data_folder() / folder, std::string("trellis/built/share/trellis/") + folder, files);
  add_tree(data_folder() / "source", "trellis/source", files);
  return files;
}

Strings answer_names(const Assignment& assignment) {
  Strings names;
  for (const Task& task : assignment.tasks)
    names.push_back(task.id + (task.written ? ".txt" : ".cpp"));
  return names;
}

// The same for the same assignment, so that exporting again replaces the question.
std::string uuid_for(const Assignment& assignment) {
  const std::string hex = Digest().add(assignment.title).add(join(answer_names(assignment))).text();
  return fmt::format("{}-{}-4{}-8{}-{}", hex.substr(0, 8), hex.substr(8, 4), hex.substr(13, 3),
                     hex.substr(17, 3), hex.substr(20));
}

void add_question(const Assignment& assignment, const Files& own, Files& files) {
  const int seconds = std::min(600, 60 * (1 + static_cast<int>(assignment.tasks.size())));
  const Data grading = Data::map({{"enabled", true},
                                  {"image", "YOUR-ACCOUNT/trellis"},
                                  {"entrypoint", "/grade/tests/grade.sh"},
                                  {"timeout", seconds}});
  files.push_back({"question/info.json", to_json(Data::map({{"uuid", uuid_for(assignment)},
                                                            {"title", assignment.title},
                                                            {"topic", "Automata"},
                                                            {"type", "v3"},
                                                            {"singleVariant", true},
                                                            {"gradingMethod", "External"},
                                                            {"externalGradingOptions", grading}}),
                                                 true) +
                                             '\n'});
  files.push_back(script("question/question.html", "question.html",
                         {{"FILES", join(answer_names(assignment))}}));
  files.push_back(script("question/tests/grade.sh", "prairielearn.sh",
                         {{"SECONDS", std::to_string(seconds - 10)}}));
  add_under("question/tests/assignment/", own, files);
}

std::string for_the_shell(const std::string& text) {
  return "'" + replace_all(text, "'", R"('\'')") + "'";
}

}  // namespace

Files platform_files(Platform platform, const Assignment& assignment, const std::string& roster) {
  Files own = assignment_files(assignment);
  if (!roster.empty()) own.push_back({"roster.csv", roster});
  Files files;
  add_under(platform == Platform::Gradescope ? "" : "image/", trellis_files(), files);
  if (platform == Platform::PrairieLearn || platform == Platform::Autolab)
    files.push_back(script("image/Dockerfile", "Dockerfile"));

  if (platform == Platform::Gradescope) {
    files.push_back(script("run_autograder", "gradescope.sh"));
    add_under("assignment/", own, files);
  } else if (platform == Platform::PrairieLearn) {
    add_question(assignment, own, files);
  } else if (platform == Platform::Autolab) {
    Files inside{script("grade.sh", "autolab.sh", {{"TASK", assignment.tasks[0].id}})};
    add_under("assignment/", own, inside);
    files.push_back({"autograde.tar", packed(inside, ArchiveFormat::Tar)});
    files.push_back(script("autograde-Makefile", "autolab.mk"));
  } else {
    files.push_back(script("vpl_evaluate.sh", "vpl.sh",
                           {{"ASSIGNMENT", base64(packed(own, ArchiveFormat::Tar))}}));
  }
  return files;
}

Files slurm_files(const fs::path& program, const Strings& arguments, const fs::path& folder,
                  int shards) {
  Strings quoted;
  for (const std::string& argument : arguments) quoted.push_back(for_the_shell(argument));
  const std::map<std::string, std::string> blanks{{"SHARDS", std::to_string(shards)},
                                                  {"TRELLIS", for_the_shell(program)},
                                                  {"ARGUMENTS", join(quoted, " ")},
                                                  {"REPORT", for_the_shell(folder / "report")}};
  return {script("grade.sbatch", "slurm-grade.sh", blanks),
          script("merge.sbatch", "slurm-merge.sh", blanks), script("submit.sh", "slurm-submit.sh")};
}

}  // namespace trellis::grader
