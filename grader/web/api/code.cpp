// Code is marked as by `check`. The worker that this runs in compiles it and runs the cases.
#include <fmt/format.h>

#include <memory>

#include "api/requests.hpp"
#include "custom/recording.hpp"
#include "formats/error.hpp"
#include "formats/json.hpp"
#include "formats/yaml.hpp"
#include "marking/code_marking.hpp"

// In ../wasm/library.js. The first returns the size of the worker's answer, and the second copies
// it.
extern "C" std::size_t trellis_ask_worker(const char* message, std::size_t size);
extern "C" void trellis_take_answer(char* buffer);

namespace trellis::grader {
namespace {

// The large cases get this many times their limit, as code is slower here.
constexpr double slowness = 3;

// Either way, a message is JSON, a zero and any bytes. src/compiler/worker.ts has the shapes.
std::pair<Data, std::string> ask_worker(const Data& question, std::string_view bytes = {}) {
  const std::string message = (to_json(question) + '\0').append(bytes);
  std::string answer(trellis_ask_worker(message.data(), message.size()), '\0');
  trellis_take_answer(answer.data());
  const std::size_t zero = answer.find('\0');
  const Data data = read_json(answer.substr(0, zero));
  if (const Data* error = data.find("error")) throw GraderError(error->text());
  return {data, answer.substr(zero + 1)};
}

Run run_in_worker(const Data& build, std::string_view request, const RunLimits& limits) {
  static const std::map<std::string, Run::End> ends{{"exited", Run::End::Exited},
                                                    {"divided by zero", Run::End::DividedByZero},
                                                    {"bad access", Run::End::BadMemoryAccess},
                                                    {"aborted", Run::End::Aborted},
                                                    {"too deep", Run::End::CallsTooDeep},
                                                    {"time", Run::End::TimeLimit},
                                                    {"output", Run::End::OutputLimit}};
  auto [run, reply] = ask_worker(
      Data::map({{"build", build},
                 {"limits",
                  Data::map({{"seconds", limits.cpu_seconds}, {"output", limits.output_mib}})}}),
      request);
  return {ends.at(run.at("end").text()), static_cast<int>(run.at("status").number(0, 255)),
          std::move(reply), run.at("printed").text()};
}

Compiled compile_in_worker(const Exercise& exercise, const Source& source) {
  Strings functions;
  for (const Part* part : exercise.construction->parts) functions.push_back(part->function);
  const auto build_for = [&](bool is_traced) {
    return Data::map({{"exercise", source.exercise},
                      {"header", exercise.header},
                      {"parts", parts_source(functions, false)},
                      {"name", source.file_name},
                      {"text", source.text},
                      {"includes", source.includes},
                      {"memory", exercise.limits.memory_mib},
                      {"stack", exercise.limits.stack_mib},
                      {"isTraced", is_traced}});
  };
  const auto compiled = [](const Data& build) {
    return ask_worker(Data::map({{"compile", build}})).first;
  };
  const Data graded = compiled(build_for(false));
  Compiled program{.output = graded.at("output").text()};
  if (graded.find("build") == nullptr) {
    if (program.output.find("wasm-ld: error: maximum memory too small") != npos)
      program.run = [](std::string_view, const RunLimits&) {
        return Run{Run::End::GlobalsTooLarge};
      };
    return program;
  }
  program.run = [graded](std::string_view request, const RunLimits& limits) {
    return run_in_worker(graded.at("build"), request, limits);
  };
  const auto traced = std::make_shared<std::optional<Data>>();  // built at the first crash
  program.run_sanitized = [=, build = build_for(true)](std::string_view request, RunLimits limits) {
    if (!*traced) *traced = compiled(build);
    const Data* number = (*traced)->find("build");
    limits.cpu_seconds *= 5;
    return number != nullptr ? std::optional(run_in_worker(*number, request, limits))
                             : std::nullopt;
  };
  return program;
}

Suite suite_in(const Data& task, const CaseChoice& choice) {
  const Data settings = parse_yaml(task.at("settings").text(), "exercise");
  const Data samples = parse_yaml(task.at("samples").text(), "samples");
  const Data* recording = task.find("recording");
  Exercise exercise = recording != nullptr
                          ? recorded_exercise(task.at("exercise").text(), settings, samples,
                                              parse_yaml(recording->text(), "recording"))
                          : with_settings({&construction_named(task.at("exercise"))}, settings);
  exercise.header = task.at("header").text();
  exercise.starter = task.at("starter").text();
  if (choice.thorough) exercise.limits.cpu_seconds *= slowness;
  Suite suite = practice_suite({task.at("id").text(), exercise, 100,
                                read_cases(samples, *exercise.construction, Group::Sample)},
                               choice);
  suite.has_command_line = false;
  suite.ready_probes = [exercise, probes = std::make_shared<Probes>()]() -> const Probes& {
    if (probes->empty()) *probes = prepare_probes(exercise);
    return *probes;
  };
  return suite;
}

}  // namespace

Data check_code(const Data& request) {
  // A student checks one task many times.
  static std::pair<std::string, std::optional<Suite>> last;
  const CaseChoice choice{request.at("only").text(), request.at("isThorough").boolean()};
  const std::string key =
      fmt::format("{} {} {}", to_json(request.at("task")), choice.only, choice.thorough);
  if (last.first != key) last = {key, suite_in(request.at("task"), choice)};
  const Suite& suite = *last.second;
  return result_data(mark_code(
      [&](const Source& source) { return compile_in_worker(suite.task.exercise, source); }, suite,
      {HandedIn::State::Found, request.at("text").text()}));
}

}  // namespace trellis::grader
