#include "custom/custom.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "feedback/text.hpp"
#include "formats/json.hpp"
#include "formats/unicode.hpp"
#include "formats/yaml.hpp"
#include "marking/attempt.hpp"

namespace trellis::grader {
namespace {

constexpr const char* types_function = "its types";

// As in the course's own exercises.
Exercise with_usual_plan(const Construction& construction, const Data& settings) {
  Exercise exercise{.construction = &construction, .title = construction.id};
  exercise.groups = {{{1, 0}, {2, 24}, {6, 180}, {2, 0}, {1, 6}}};
  exercise.limits.cpu_seconds = 1;
  exercise.limits.memory_mib = 256;
  return with_settings(exercise, settings);
}

std::string answer_bytes(const Custom& custom, const Replier& program, const Part& part,
                         const Input& input) {
  const std::string request = request_for(part, input);
  if (custom.programs.knows && !custom.programs.knows(request))
    throw NoAnswer(
        "no answer is recorded for this input, and your instructor alone has the solution; take "
        "the case out");
  const Run run = program(request);
  std::string answered;
  kit::wire::write(answered, kit::wire::Status::Answered);
  if (run.end == Run::End::Exited && run.reply.starts_with(answered))
    return run.reply.substr(answered.size());
  const Outcome outcome =
      outcome_of(part, {"", Group::Small, input, {}, request}, run, custom.limits);
  if (outcome.absent == Outcome::Absent::NotDefined)
    throw NoAnswer(fmt::format("solution.cpp does not define {} as {}.hpp declares it",
                               part.function, custom.description.id));
  const std::string cause =
      replace_all(replace_all(outcome.cause, "Your code", "It"), "Your", "Its");
  throw NoAnswer(trimmed(fmt::format("{} in solution.cpp gives no answer. {} {}", part.function,
                                     cause, outcome.detail)));
}

// `use` reads from a program's reply.
auto from_reply_of(const Custom& custom, const Replier& program, const Part& part,
                   const Input& input, const auto& use) {
  const std::string bytes = answer_bytes(custom, program, part, input);
  Reply reply{input.spelling(), kit::wire::Reader(bytes)};
  try {
    return use(reply);
  } catch (const std::runtime_error& error) {
    throw NoAnswer(fmt::format("{} in solution.cpp gives an answer that cannot be read: {}.",
                               part.function, error.what()));
  }
}

Model model_by(const Custom& custom, const Replier& program, const Part& part) {
  return [&custom, &program, &part](const Input& input) {
    return from_reply_of(custom, program, part, input,
                         [&](Reply& reply) { return part.read(input, reply); });
  };
}

void add_parts(Custom& custom) {
  const CustomDescription& description = custom.description;
  custom.parts.resize(description.parts.size());
  for (std::size_t i = 0; Part & part : custom.parts) {
    const DescribedPart& described = description.parts[i];
    const ResultType type =
        result_type_of(described, description.input.signature, custom.programs.types.at(i++));
    custom.results.push_back(type);
    part.function = part.title = described.function;
    part.uses = described.uses;
    part.read = [type](const Input& input, Reply& reply) { return type.read(input, reply); };
    part.expected = model_by(custom, custom.programs.solution, part);
    part.judge = type.judge();
    part.applies = [uses = part.uses](const Input& input) {
      return std::ranges::all_of(uses, [&](const std::string& key) { return input.has(key); });
    };
    if (custom.programs.knows)
      part.is_too_large = [&custom, &part](const Input& input) {
        return !custom.programs.knows(request_for(part, input));
      };
    custom.construction.parts.push_back(&part);
  }
}

void add_mistakes(Custom& custom) {
  for (Mistake mistake : custom.description.mistakes) {
    if (const auto program = custom.programs.wrong.find(mistake.name);
        program != custom.programs.wrong.end()) {
      for (const Part& part : custom.parts)
        mistake.symptoms.push_back({&part, model_by(custom, program->second, part)});
    }
    custom.construction.mistakes.push_back(std::move(mistake));
  }
}

Data answers_data(const Custom& custom, const Input& input) {
  Data answers = Data::map();
  for (const Part& part : custom.parts) {
    if (!part.is_about(input)) continue;
    answers.add(part.function,
                from_reply_of(custom, custom.programs.solution, part, input, [&](Reply& reply) {
                  return custom.result_of(part).data(input, reply);
                }));
  }
  return answers;
}

// `expect` has a value for any of the functions. If there is but one, its name may be left out.
void confirm_expected(const Custom& custom, const Input& input, const Data& expect) {
  const std::string& first = custom.parts[0].function;
  if (custom.parts.size() == 1 &&
      (expect.type() != Data::Type::Map || expect.find(first) == nullptr))
    return confirm_expected(custom, input, Data::map({{first, expect}}));
  expect.allow_keys(custom.description.functions());
  for (const Part& part : custom.parts) {
    if (expect.find(part.function) == nullptr || !part.is_about(input)) continue;
    const Finding finding =
        part.judge(input, custom.result_of(part).read(expect, part.function), part.expected(input));
    if (!finding) continue;
    expect.at(part.function)
        .fail(fmt::format(
            "solution.cpp disagrees with this: its {} returns {}. A student who returned that "
            "would be told: {} Mend one of the two",
            part.function,
            printable(shortened(to_json(answers_data(custom, input).at(part.function)), 200)),
            finding->reason));
  }
}

bool is_shown_by(const Mistake& mistake, const Case& each) {
  return std::ranges::any_of(mistake.symptoms, [&](const Symptom& symptom) {
    const Part& part = *symptom.part;
    try {
      return part.takes(each.input) &&
             part.judge(each.input, part.expected(each.input), symptom.model(each.input));
    } catch (const LimitExceeded&) {
      return true;
    }
  });
}

// A spread of the smaller practice cases, and the smallest that shows each mistake. Some answers
// differ.
std::vector<Case> generated_samples(const Custom& custom, Exercise exercise) {
  constexpr std::size_t spread = 8;
  exercise.groups = {{{}, {1, 12}, {1, 36}, {}, {}}};
  std::vector<Case> all = generate_cases(exercise, "samples");
  require_answers(custom, all);
  std::ranges::stable_sort(all, {}, [](const Case& each) { return each.input.size(); });
  std::set<std::size_t> chosen;
  for (std::size_t i = 0; i < spread; ++i) chosen.insert(2 + i * all.size() * 3 / 4 / spread);
  const auto see_to = [&](const std::function<bool(const Case&)>& holds) {
    if (std::ranges::any_of(chosen, [&](std::size_t i) { return holds(all[i]); })) return;
    if (const auto found = std::ranges::find_if(all, holds); found != all.end())
      chosen.insert(found - all.begin());
  };
  const std::string first = to_json(answers_data(custom, all[*chosen.begin()].input));
  see_to([&](const Case& each) { return to_json(answers_data(custom, each.input)) != first; });
  for (const Mistake& mistake : custom.construction.mistakes)
    see_to([&](const Case& each) { return is_shown_by(mistake, each); });
  std::vector<Case> samples;
  samples.reserve(chosen.size());
  for (const std::size_t i : chosen)
    samples.push_back({fmt::format("sample {}", samples.size() + 1), Group::Sample, all[i].input});
  return samples;
}

}  // namespace

std::string Custom::right_bytes(const Part& part, const Input& input) const {
  return answer_bytes(*this, programs.solution, part, input);
}

RunLimits custom_limits(const CustomDescription& description) {
  const Construction bare{
      .id = description.id, .kind = Construction::Kind::Custom, .signature = {}};
  return with_usual_plan(bare, description.written).limits;
}

Exercise custom_exercise(const CustomDescription& description, CustomPrograms programs,
                         const std::optional<Data>& samples, std::vector<NamedText> secrets) {
  const auto owner = std::make_shared<Custom>(
      Custom{description, std::move(programs), custom_limits(description)});
  Custom& custom = *owner;
  custom.secrets = std::move(secrets);
  custom.construction = {
      .id = description.id,
      .kind = Construction::Kind::Custom,
      .signature = description.input.signature,
      .solve = [&custom](const Input& input) { return answers_data(custom, input); },
      .generate = description.input.generate,
      .confirm = [&custom](const Input& input,
                           const Data& expect) { confirm_expected(custom, input, expect); },
      .is_recorded = custom.programs.knows != nullptr};
  add_parts(custom);
  add_mistakes(custom);
  Exercise exercise = with_usual_plan(custom.construction, description.written);
  for (const DescribedPart& part : description.parts)
    exercise.parts.push_back({&custom.parts[exercise.parts.size()], part.weight});
  if (samples) custom.samples = read_cases(*samples, custom.construction, Group::Sample);
  if (custom.samples.empty()) custom.samples = generated_samples(custom, exercise);
  exercise.custom = owner;
  return exercise;
}

void require_answers(const Custom& custom, const std::vector<Case>& cases) {
  std::vector<const Case*> by_size;
  by_size.reserve(cases.size());
  for (const Case& each : cases) by_size.push_back(&each);
  std::ranges::stable_sort(by_size, {}, [](const Case* each) { return each->input.size(); });
  for (const Case* each : by_size) {
    try {
      for (const Part& part : custom.parts) {
        if (part.is_about(each->input)) static_cast<void>(part.expected(each->input));
      }
    } catch (const NoAnswer& error) {
      SideBySide figures = each->input.figures();
      for (Figure& figure : figures) figure = clipped(cropped(figure));
      custom.description.written.at("input").fail(fmt::format(
          "{}\nThe input is:\n{}Mend the solution, or {}.", error.what(),
          document_text({figures}, {}),
          each->group == Group::Large
              ? "raise 'limits', or do without large cases by 'groups: {large: {cases: 0}}'"
              : "narrow the input: a complete-dfa has every transition, a pattern is never empty, "
                "and {number: [1, 5]} has those bounds"));
    }
  }
}

std::string custom_exercise_text(const Exercise& exercise) {
  const CustomDescription& description = exercise.custom->description;
  Data data = Data::map({{"format", 1}, {"title", exercise.title}});
  for (const char* key : {"input", "parts"}) data.add(key, description.written.at(key));
  Data mistakes = Data::map();
  for (const Mistake& mistake : description.mistakes) {
    const Data* listed = description.written.find("mistakes");
    const Data* written = listed != nullptr ? listed->find(mistake.name) : nullptr;
    mistakes.add(mistake.name,
                 written != nullptr ? *written : Data::map({{"title", mistake.title}}));
  }
  data.add("mistakes", mistakes);
  write_plan(exercise, data);
  return to_yaml(data);
}

std::string parts_source(const Strings& functions, bool describes) {
  std::string source = "#include \"harness.hpp\"\n";
  Strings parts;
  Strings types;
  for (const std::string& function : functions) {
    source += fmt::format("[[gnu::weak]] decltype({0}) {0};\n", function);
    parts.push_back(fmt::format("part(\"{0}\", &::{0})", function));
    types.push_back(fmt::format("kit::wire::describe_function(&::{})", function));
  }
  if (describes) {
    source += fmt::format(
        "#include \"describe.hpp\"\nstatic std::vector<std::string> trellis_types() {{ return "
        "{{{}}}; }}\n",
        join(types));
    parts.push_back(fmt::format("part(\"{}\", &trellis_types)", types_function));
  }
  return source +
         fmt::format("std::vector<kit::harness::Part> kit::harness::parts() {{ return {{{}}}; }}\n",
                     join(parts));
}

std::string types_request() {
  Request request{Spelling(U"")};
  request.call();
  return request.bytes(types_function);
}

}  // namespace trellis::grader
