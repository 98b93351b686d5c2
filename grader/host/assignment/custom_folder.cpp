#include "assignment/custom_folder.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <mutex>

#include "custom/recording.hpp"
#include "formats/tokens.hpp"
#include "formats/unicode.hpp"
#include "marking/code_tokens.hpp"
#include "sandbox/confinement.hpp"
#include "sandbox/program.hpp"
#include "system/bytes.hpp"
#include "system/data_folder.hpp"
#include "system/input_files.hpp"
#include "system/parallel.hpp"

namespace trellis::grader {
namespace {

// The folder may have any name if it has one header.
std::string id_in(const fs::path& folder) {
  Strings ids;
  for (const fs::path& file : folder_entries(folder)) {
    if (file.extension() == ".hpp" && file.filename() != "kit.hpp") ids.push_back(file.stem());
  }
  const std::string name = (fs::weakly_canonical(folder) / "").parent_path().filename();
  if (ids.empty())
    throw InputError({folder / (name + ".hpp")},
                     "there is no such file; declare the functions in it");
  if (ids.size() > 1 && std::ranges::count(ids, name) == 0)
    throw InputError(
        {folder},
        fmt::format("there are several headers here, and none is {}.hpp; keep one", name));
  const std::string& id = ids.size() == 1 ? ids[0] : name;
  if (!is_identifier("_" + replace_all(id, "-", "_")) || id.starts_with('-') ||
      is_among(id, {"solution", "harness", "wire", "describe"})) {
    throw InputError(
        {folder / (id + ".hpp")},
        "the exercise cannot have this name; choose another, of letters, digits, - and _");
  }
  return id;
}

// The compiler reads it first, and again where a source includes it.
std::string header_in(const fs::path& file) {
  std::string text = read_text(file);
  if (!text.ends_with('\n')) text += '\n';
  if (text.find("kit.hpp") == npos && text.find("kit::") != npos)
    throw InputError(
        {file}, "it names kit::, which a student's IDE would not know; add #include \"kit.hpp\"");
  const bool is_guarded = text.find("#ifndef") != npos || text.find("pragma once") != npos;
  return is_guarded ? text : text + "#pragma once\n";
}

// The compiler's first errors, with the files of `folder` under their paths.
[[noreturn]] void refuse_code(const Program& program, const fs::path& file,
                              const std::string& what) {
  constexpr std::size_t most = 6;
  Strings errors;
  for (const std::string& line : lines_of(program.compiler_output())) {
    const bool tells = line.find("error") != npos || line.find("definition") != npos;
    if (tells && errors.size() < most && !line.starts_with("collect2"))
      errors.push_back(shortened(
          line.starts_with("./") ? (file.parent_path() / line.substr(2)).string() : line, 400));
  }
  if (!program.compiler_limit().empty())
    errors.push_back("The compiler ran past " + program.compiler_limit());
  if (program.compiler_output().find("multiple definition") != npos)
    errors.emplace_back("A function or variable that the header defines has to be inline.");
  if (program.compiler_output().find("ambiguating new declaration") != npos)
    errors.emplace_back("It returns another type than the header declares; make the two agree.");
  throw InputError({file}, what + ":\n" + join(errors, "\n"));
}

class Workshop {
 public:
  Workshop(fs::path folder, const CustomDescription& description, bool describes)
      : folder_(std::move(folder)),
        sandbox_(std::make_shared<const Sandbox>(data_folder() / "kit", Strings{},
                                                 machine_layers(true))),
        source_{.exercise = description.id,
                .file_name = "exercise.yaml.cpp",
                .text = parts_source(description.functions(), describes),
                .own_header = header_in(folder_ / (description.id + ".hpp"))} {
    const Strings declared = code_tokens(source_.own_header);
    for (const DescribedPart& part : description.parts) {
      if (std::ranges::count(declared, part.function) > 0) continue;
      Strings functions;
      for (std::size_t i = 0; i + 1 < declared.size(); ++i) {
        if (is_name(declared[i]) && declared[i + 1] == "(") functions.push_back(declared[i]);
      }
      part.written.at("function")
          .fail(fmt::format(
              "{}.hpp does not declare {}; {}", description.id, part.function,
              functions.empty() ? "declare it there" : suggestion(part.function, functions)));
    }
    Source list = source_;
    for (const char* name : {"harness.hpp", "wire.hpp", "describe.hpp"})
      list.headers.push_back({name, read_text(data_folder() / "exercises/kit" / name)});
    const Program program(*sandbox_, list, Build::Object);
    if (!program.compiled()) {
      const bool is_in_header = program.compiler_output().find("exercise.yaml.cpp") == npos;
      refuse_code(program, folder_ / (description.id + ".hpp"),
                  is_in_header ? "it does not compile"
                               : "its functions cannot be called by the grader. Each needs a name "
                                 "of its own in no namespace, takes "
                                 "values or const references, and returns whole numbers, text, "
                                 "containers or plain structs of those");
    }
    source_.parts_object = read_bytes(program.executable());
  }

  [[nodiscard]] const Source& source() const { return source_; }

  // Each request is run once, however many students' answers are held against it.
  [[nodiscard]] Replier built(const NamedText& file, const RunLimits& limits) const {
    struct Built {
      std::shared_ptr<const Sandbox> sandbox;
      std::optional<Program> program;
      std::mutex mutex;
      std::map<std::string, Run> runs;
    };
    Source source = source_;
    source.file_name = fs::path(file.name).filename();
    source.text = file.content;
    const auto kept = std::make_shared<Built>();
    kept->sandbox = sandbox_;
    const Program& program = kept->program.emplace(*sandbox_, source, Build::Graded);
    if (!program.compiled()) refuse_code(program, folder_ / file.name, "it does not compile");
    // Where no layer hides it, a submission could #include it.
    fs::remove(program.executable().parent_path() / source.file_name);
    return [kept, limits](const std::string& request) {
      const std::string key = Digest().add(request).text();
      {
        const std::lock_guard lock(kept->mutex);
        if (const auto known = kept->runs.find(key); known != kept->runs.end())
          return known->second;
      }
      Run run = kept->program->run(request, limits);
      const std::lock_guard lock(kept->mutex);
      return kept->runs.try_emplace(key, std::move(run)).first->second;
    };
  }

 private:
  fs::path folder_;
  std::shared_ptr<const Sandbox> sandbox_;
  Source source_;
};

std::string required_text(const fs::path& file, const std::string& purpose) {
  if (std::error_code error; !fs::is_regular_file(file, error))
    throw InputError({file}, "there is no such file; " + purpose);
  return read_text(file);
}

// A file that exercise.yaml does not list goes by its name.
std::vector<NamedText> solutions_in(const fs::path& folder, CustomDescription& description) {
  std::vector<NamedText> files{
      {"solution.cpp", required_text(folder / "solution.cpp", "it gives the right answers")}};
  std::error_code error;
  for (const fs::path& file : fs::is_directory(folder / "wrong", error)
                                  ? folder_entries(folder / "wrong")
                                  : std::vector<fs::path>{}) {
    if (file.extension() != ".cpp") continue;
    const std::string name = file.stem();
    for (const Mistake& listed : description.mistakes) {
      if (listed.name != name && replace_all(listed.name, "_", "-") == replace_all(name, "_", "-"))
        description.written.at("mistakes")
            .at(listed.name)
            .fail(fmt::format("this mistake's file is wrong/{}.cpp; spell the two alike", name));
    }
    if (!is_identifier("_" + replace_all(name, "-", "_")))
      throw InputError({file},
                       "a mistake goes by the name of its file; use letters, digits, - and _");
    files.push_back({"wrong/" + name + ".cpp", read_text(file)});
    if (std::ranges::count(description.mistakes, name, &Mistake::name) == 0)
      description.mistakes.push_back(
          {name, replace_all(replace_all(name, "-", " "), "_", " "), "", {}});
  }
  for (const Mistake& mistake : description.mistakes) {
    if (std::ranges::count(files, "wrong/" + mistake.name + ".cpp", &NamedText::name) == 0)
      description.written.at("mistakes")
          .at(mistake.name)
          .warn(fmt::format(
              "no answer is named as this mistake until there is a wrong/{}.cpp that makes it",
              mistake.name));
  }
  return files;
}

Strings types_by(const Replier& solution, const fs::path& file) {
  const Run run = solution(types_request());
  try {
    kit::wire::Reader reader(run.reply);
    if (reader.read<kit::wire::Status>() == kit::wire::Status::Answered)
      return reader.read<Strings>();
  } catch (const kit::wire::Garbled&) {
    // Told below.
  }
  throw InputError(
      {file},
      "it fails before any function is called; look at its global variables, and at 'limits'");
}

// A function with other parameters is another function to the compiler, which says nothing.
void require_functions(const CustomDescription& description, const CustomPrograms& programs,
                       const fs::path& file) {
  for (const std::string& function : description.functions()) {
    std::string absent;
    kit::wire::write(absent, kit::wire::Status::NotDefined);
    if (programs.solution(Request{Spelling(U"")}.bytes(function)).reply.starts_with(absent))
      throw InputError({file}, fmt::format("it does not define {} with the parameters that {}.hpp "
                                           "declares; make the two agree, const and & too",
                                           function, description.id));
  }
}

void warn_of_strict_judges(const Custom& custom) {
  for (std::size_t i = 0; const DescribedPart& part : custom.description.parts) {
    if (custom.results[i++].is_language() && part.written.find("judge") == nullptr)
      part.written.warn(part.function +
                        " will have to return just what the solution does, state for state; add "
                        "'judge: same-language', or else 'judge: equal'");
  }
}

Exercise with_solutions(const fs::path& folder, CustomDescription description) {
  const std::string& id = description.id;
  const NamedText starter{
      id + ".cpp", required_text(folder / (id + ".cpp"), "it is the starter that students get")};
  std::vector<NamedText> files = solutions_in(folder, description);
  if (code_tokens(starter.content) == code_tokens(files[0].content))
    throw InputError({folder / starter.name},
                     "this starter is the solution, and students would get it; let each function "
                     "call kit::not_written_yet()");
  const Workshop workshop(folder, description, true);
  const RunLimits limits = custom_limits(description);
  std::vector<Replier> built(files.size() + 1);
  in_parallel(built.size(), usable_cores(), [&](std::size_t i) {
    built[i] = workshop.built(i < files.size() ? files[i] : starter, limits);
  });
  CustomPrograms programs{types_by(built[0], folder / files[0].name), built[0]};
  for (std::size_t i = 1; i < files.size(); ++i)
    programs.wrong[fs::path(files[i].name).stem()] = built[i];
  require_functions(description, programs, folder / files[0].name);
  const fs::path samples = folder / "sample.yaml";
  Exercise exercise = custom_exercise(
      description, std::move(programs),
      fs::exists(samples) ? std::optional(read_yaml(samples)) : std::nullopt, std::move(files));
  warn_of_strict_judges(*exercise.custom);
  exercise.starter = starter.content;
  exercise.header = workshop.source().own_header;
  exercise.parts_object = workshop.source().parts_object;
  return exercise;
}

Exercise with_recording(const fs::path& folder, const CustomDescription& description) {
  Exercise exercise =
      recorded_exercise(description.id, description.written, read_yaml(folder / "sample.yaml"),
                        read_yaml(folder / recording_name));
  const Workshop workshop(folder, description, false);
  exercise.header = workshop.source().own_header;
  exercise.parts_object = workshop.source().parts_object;
  return exercise;
}

}  // namespace

Exercise load_custom_exercise(const fs::path& folder, const Data& description) {
  const CustomDescription described = read_custom_description(id_in(folder), description);
  const bool is_a_copy =
      fs::exists(folder / recording_name) && !fs::exists(folder / "solution.cpp");
  Exercise exercise =
      is_a_copy ? with_recording(folder, described) : with_solutions(folder, described);
  exercise.own_folder = folder;
  return exercise;
}

std::vector<NamedText> instructors_copy(const Exercise& exercise) {
  std::vector<NamedText> files = exercise.custom->secrets;
  files.push_back({"exercise.yaml", custom_exercise_text(exercise)});
  files.push_back({exercise.id() + ".hpp", exercise.header});
  files.push_back({exercise.id() + ".cpp", exercise.starter});
  return files;
}

std::vector<NamedText> students_copy(const Exercise& exercise, const std::string& recording) {
  return {{"exercise.yaml", custom_exercise_text(exercise)},
          {exercise.id() + ".hpp", exercise.header},
          {recording_name, recording}};
}

}  // namespace trellis::grader
