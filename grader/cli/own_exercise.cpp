// The commands with which an instructor makes an exercise of their own.
#include <fmt/format.h>
#include "assignment/course_files.hpp"
#include "assignment/skeleton.hpp"
#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "custom/description.hpp"
#include "formats/tokens.hpp"
#include "formats/yaml.hpp"
#include "system/input_files.hpp"

namespace trellis::grader {

namespace {

// "a:dfa,b:dfa", where a kind alone is its own key.
Data input_asked_for(const NewOptions& options) {
  if (!options.like.empty()) return Data::map({{"like", options.like}});
  Data input = Data::map();
  for (const std::string& item :
       items_of(replace_all(replace_all(join(options.input, ","), ": ", ":"), "=", ":"))) {
    const std::size_t colon = item.find(':');
    const std::string key = colon == npos ? replace_all(item, "-", "_") : item.substr(0, colon);
    if (input.find(key) != nullptr)
      throw InputError(fmt::format(
          "--input has {} twice; give each value a name, as in a:dfa,b:dfa", in_quotes(key)));
    input.add(key, colon == npos ? item : item.substr(colon + 1));
  }
  return input;
}

// A cases file's own `exercise`, or else the exercise in whose folder it lies.
Exercise exercise_for(const Data& data, const fs::path& file) {
  const fs::path folder = file.has_parent_path() ? file.parent_path() : ".";
  const Data* name = data.find("exercise");
  const bool is_beside =
      fs::exists(folder / "exercise.yaml") && describes_custom(read_yaml(folder / "exercise.yaml"));
  if (is_beside && (name == nullptr || name->text().find('/') == npos))
    return load_own_exercise(folder);
  return exercise_named(data.at("exercise"));
}

}  // namespace

ExitStatus new_command(const NewOptions& options) {
  const bool is_custom = !options.input.empty() || !options.like.empty();
  // A custom exercise may be named by its folder.
  const std::string id = (fs::path(options.id) / "").lexically_normal().parent_path().filename();
  const std::vector<NamedText> files =
      is_custom ? skeleton_files(id, input_asked_for(options)) : files_to_adapt(options.id);
  const fs::path folder = options.folder.empty() ? options.id : options.folder;
  prepare_folder(folder);
  write_missing(folder, files);
  print(fmt::format(
      "\nEdit these, and try them with: trellis verify {0}/\nAn assignment beside the folder names "
      "it as: exercise: ./{1}\n",
      folder.lexically_normal().string(), (folder / "").parent_path().filename().string()));
  return Done;
}

ExitStatus fill_command(const FillOptions& options) {
  const Data data = read_yaml(options.file);
  const Exercise exercise = exercise_for(data, options.file);
  const Construction& construction = *exercise.construction;
  const std::vector<Case> read = read_fixtures(options.file, construction, Group::Sample);
  Data cases = Data::list();
  for (const Case& each : read)
    cases.push(Data::map({{"name", each.name},
                          {"input", each.input.data()},
                          {"expect", construction.solve(each.input)}}));
  const std::string text =
      to_yaml(Data::map({{"format", 1},
                         {"exercise", data.find("exercise") != nullptr ? data.at("exercise").text()
                                                                       : construction.id},
                         {"cases", cases}}));
  if (options.out.empty()) {
    print(text);
  } else {
    write_named_file(options.out, text);
    tell(fmt::format("Wrote {} into {}", counted(read.size(), "case"), options.out));
  }
  return Done;
}

}  // namespace trellis::grader
