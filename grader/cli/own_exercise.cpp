// The commands with which an instructor makes an exercise of their own.
#include <fmt/format.h>
#include "assignment/course_files.hpp"
#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "formats/yaml.hpp"
#include "system/input_files.hpp"

namespace trellis::grader {

ExitStatus new_command(const NewOptions& options) {
  const Construction& construction = construction_named(options.id);
  if (construction.is_design())
    throw InputError(options.id +
                     " has no code form; put your own 'question' and 'input' into the assignment");
  const Exercise exercise = load_exercise(construction);
  const fs::path folder = options.folder;
  prepare_folder(folder);
  write_missing(folder, {{"exercise.yaml", exercise_text(exercise)},
                         {"README.md", read_text(exercise_file(exercise, "README.md"))},
                         {"sample.yaml", read_text(samples_file(exercise))},
                         {exercise.id() + ".cpp", exercise.starter}});
  print(fmt::format(
      "\nEdit these, and try them with: trellis verify {0}/\nAn assignment beside the folder names "
      "it as: exercise: ./{1}\n",
      folder.lexically_normal().string(), (folder / "").parent_path().filename().string()));
  return Done;
}

ExitStatus fill_command(const FillOptions& options) {
  const Data data = read_yaml(options.file);
  const Construction& construction = construction_named(data.at("exercise"));
  const std::vector<Case> read = read_fixtures(options.file, construction, Group::Sample);
  Data cases = Data::list();
  for (const Case& each : read)
    cases.push(Data::map({{"name", each.name},
                          {"input", each.input.data()},
                          {"expect", construction.solve(each.input)}}));
  const std::string text =
      to_yaml(Data::map({{"format", 1}, {"exercise", construction.id}, {"cases", cases}}));
  if (options.out.empty()) {
    print(text);
  } else {
    write_named_file(options.out, text);
    tell(fmt::format("Wrote {} into {}", counted(read.size(), "case"), options.out));
  }
  return Done;
}

}  // namespace trellis::grader
