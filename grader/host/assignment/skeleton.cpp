#include "assignment/skeleton.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "custom/custom_input.hpp"
#include "formats/tokens.hpp"
#include "formats/yaml.hpp"
#include "system/data_folder.hpp"

namespace trellis::grader {
namespace {

std::vector<NamedText> example_files(const fs::path& folder) {
  std::vector<NamedText> files;
  for (const fs::path& entry : folder_entries(folder)) {
    if (!fs::is_directory(entry)) {
      files.push_back({entry.filename(), read_text(entry)});
      continue;
    }
    for (const NamedText& inner : example_files(entry))
      files.push_back({entry.filename() / inner.name, inner.content});
  }
  return files;
}

// A number that depends on the value, so that the skeleton has answers to tell apart.
std::string measure_of(const std::string& name, const std::string& type) {
  if (type == "int") return name;
  if (type == "kit::Regex") return fmt::format("static_cast<int>(kit::to_string({}).size())", name);
  if (type.starts_with("kit::"))
    return fmt::format("static_cast<int>(3 * {0}.next.size() + {0}.finals.size())", name);
  return fmt::format("static_cast<int>({}.size())", name);
}

}  // namespace

std::vector<NamedText> files_to_adapt(const std::string& id) {
  Strings ids = construction_ids();
  const bool is_in_course = std::ranges::count(ids, id) > 0;
  for (const fs::path& folder : folder_entries(data_folder() / "exercises/examples")) {
    if (folder.filename() == id) {
      std::vector<NamedText> files = example_files(folder);
      files.push_back({"kit.hpp", kit_header()});
      return files;
    }
    ids.push_back(folder.filename());
  }
  if (!is_in_course) {
    const std::string advice = suggestion(id, ids);
    throw InputError(
        fmt::format("unknown exercise {}; {}for one of your own, say what it is given, as in: "
                    "trellis new {} --input pattern:pattern,text:word",
                    in_quotes(id), advice.ends_with('?') ? advice + " Or " : "", id));
  }
  const Construction& construction = construction_named(id);
  if (!construction.has_code())
    throw InputError(id +
                     " has no code form; put your own 'question' and 'input' into the assignment");
  const Exercise exercise = load_exercise(construction);
  return {{"exercise.yaml", exercise_text(exercise)},
          {"README.md", readme_of(exercise)},
          {"sample.yaml", read_text(samples_file(exercise))},
          {id + ".cpp", exercise.starter}};
}

std::vector<NamedText> skeleton_files(const std::string& id, const Data& input) {
  const std::string function = replace_all(id, "-", "_");
  if (!is_identifier(function) ||
      is_among(id, {"main", "kit", "std", "solution", "harness", "wire", "describe"}))
    throw InputError(
        in_quotes(id) +
        " will not do as the name of a file and a function; use letters, digits, - and _");
  Strings parameters;
  Strings uses;
  Strings measures;
  const Input signature = read_custom_input(input).signature;
  for (const Field& field : signature.fields()) {
    const std::string type = argument_type(field);
    if (type.empty() || field.presence == Presence::Optional) continue;
    uses.push_back(field.key);
    parameters.push_back((type == "int" ? type : "const " + type + "&") + " " + field.key);
    measures.push_back(measure_of(field.key, type));
  }
  if (uses.empty()) input.fail("no function can be given such an input; list kinds under --input");
  const std::string head = fmt::format("int {}({})", function, join(parameters));
  const std::string include = fmt::format("#include \"{}.hpp\"\n\n", id);
  std::string guard = "EXERCISE_" + function + "_HPP";
  for (char& c : guard) c = static_cast<char>(std::toupper(static_cast<unsigned char>(c)));
  return {
      {"exercise.yaml",
       to_yaml(Data::map({{"format", 1}, {"title", id}, {"input", input}})) +
           fmt::format(
               "parts:\n  # The judge is equal, same-set, same-language or same-up-to-renaming.\n"
               "  - {{function: {}, uses: [{}], judge: equal, weight: 1}}\n"
               "# For each file wrong/NAME.cpp, which is the solution with one mistake in it:\n"
               "# mistakes:\n#   NAME: {{title: counting from 0, hint: Which is the first "
               "position?}}\n",
               function, join(uses))},
      {"kit.hpp", kit_header()},
      {id + ".hpp", fmt::format("#ifndef {0}\n#define {0}\n\n#include \"kit.hpp\"\n\n"
                                "// Say here what it returns. That may be a number, a bool, text, "
                                "a container, a struct of those,\n"
                                "// or kit::Dfa, kit::Nfa or kit::Regex.\n{1};\n\n#endif\n",
                                guard, head)},
      {id + ".cpp",
       include + head + " {\n  // TODO: Write this function.\n  kit::not_written_yet();\n}\n"},
      {"solution.cpp",
       include + fmt::format("// Students never get this file. Put your own solution in place of "
                             "this sum.\n{} {{\n  return {};\n}}\n",
                             head, join(measures, " + "))}};
}

}  // namespace trellis::grader
