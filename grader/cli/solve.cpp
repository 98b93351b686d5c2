#include <fmt/format.h>

#include <algorithm>

#include "assignment/course_files.hpp"
#include "catalogue/derivation.hpp"
#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "feedback/derivation_text.hpp"
#include "formats/json.hpp"
#include "grading/report_folder.hpp"
#include "report/derivation_page.hpp"
#include "student/solve_input.hpp"

namespace trellis::grader {
namespace {

void show_steps(const Construction& construction, const Input& input, const SolveOptions& options) {
  if (construction.derivation == nullptr) {
    throw InputError(
        construction.id +
        (construction.is_custom() ? " is not of the course" : " follows no procedure") +
        ", so there is no derivation to show; leave --steps out");
  }
  const Derivation steps = construction.derivation(input);
  if (!options.out.empty()) {
    write_named_file(options.out,
                     steps_page(page_maker(terminal()), load_exercise(construction).title,
                                input.figures(), steps));
    return tell("Wrote " + options.out);
  }
  if (!options.json) return print(steps_text(input.figures(), steps, stdout_style()));
  Data list = Data::list();
  for (const Step& step : steps)
    list.push(Data::map({{"title", step.title}, {"working", document_text(step.reasoning, {})}}));
  Data solution = construction.solve(input);
  solution.add("steps", list);
  print(to_json(solution) + '\n');
}

void emit_program(const Construction& construction, const Input& input,
                  const SolveOptions& options) {
  if (construction.program == nullptr)
    throw InputError(construction.id + " has no program to write; leave --emit out");
  if (options.out.empty()) return print(construction.program(input));
  write_named_file(options.out, construction.program(input));
  tell("Wrote " + options.out);
}

}  // namespace

ExitStatus solve_command(const SolveOptions& options) {
  const Exercise exercise = exercise_named(options.id);
  const Construction& construction = *exercise.construction;
  if (!options.out.empty() && !options.steps && options.emit.empty())
    throw InputError("-o writes the derivation or a program; add --steps or --emit cpp");
  const Input input = read_solve_input(construction, options.file, options.flags);
  try {
    if (!options.emit.empty()) {
      emit_program(construction, input, options);
    } else if (options.steps) {
      show_steps(construction, input, options);
    } else if (options.json) {
      print(to_json(construction.solve(input)) + '\n');
    } else {
      print(document_text(solution_document(construction, input), stdout_style()));
    }
  } catch (const NoAnswer& error) {
    throw InputError({options.id}, error.what());
  } catch (const LimitExceeded& error) {
    throw InputError({options.file.empty() ? "trellis" : options.file},
                     fmt::format("{}; use a smaller input", error.what()));
  }
  return Done;
}

}  // namespace trellis::grader
