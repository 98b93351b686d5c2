#include "project/samples_source.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "custom/custom_input.hpp"
#include "formats/error.hpp"
#include "formats/tokens.hpp"
#include "formats/unicode.hpp"
#include "project/check.hpp"

namespace trellis::grader {
namespace {

constexpr const char* samples_opening =
    R"(// The sample cases of {0}. Each SAMPLE is a test, and you may add your own in the same way.
// To see what your code does on one, set a breakpoint in {0}.cpp and debug that test.
//
// Where many answers are right, a test asks only for what they all have, such as the verdict on
// short words. Trellis checks more, and grading has more cases, large ones too.
#include "{0}.hpp"

{1}
namespace samples {{
)";

std::string identifier_for(const std::string& name) {
  std::string identifier;
  for (const char c : name) {
    if (c > 0 && std::isalnum(c) != 0) {
      identifier += c;
    } else if (!identifier.empty() && !identifier.ends_with('_')) {
      identifier += '_';
    }
  }
  if (identifier.ends_with('_')) identifier.pop_back();
  return identifier.empty() ? "sample" : identifier;
}

// Its header may name the types in any way, so they are taken from the input.
Signature custom_signature(const Part& part, const Input& input) {
  Signature signature;
  for (const std::string& key : part.uses) {
    const bool is_taken = is_among(key, {"answer", "written", "tried"});
    signature.parameters.push_back(
        {argument_type(*std::ranges::find(input.fields(), key, &Field::key)),
         is_taken ? key + "_" : key});
  }
  return signature;
}

class SamplesWriter {
 public:
  SamplesWriter(const Exercise& exercise, const std::string& kit)
      : exercise_(exercise), literals_(exercise.custom ? kit : kit + exercise.header) {}

  void add(const Part& part, const Case& each) {
    std::string body;
    try {
      const PreparedCase test = prepare_case(part, each);
      if (test.request.size() > most_literal_bytes) throw LimitExceeded("");
      body = body_of(part, test);
    } catch (const LimitExceeded&) {
      tests_ += fmt::format("\n// {} on {} is too large for this file.\n", part.function,
                            in_quotes(each.name));
      return;
    }
    // Cases that differ only in what the function is not given are one test.
    if (!bodies_.insert(body).second) return;
    const std::string lead = part.function + ", " + identifier_for(each.name);
    std::string name = lead;
    for (int number = 2; !names_.insert(name).second; ++number)
      name = fmt::format("{}_{}", lead, number);
    tests_ += fmt::format("\nSAMPLE({}) {{\n{}}}\n", name, body);
  }

  [[nodiscard]] SamplesSource source() const {
    std::string includes;
    for (const std::string& header : headers_) includes += "#include \"" + header + "\"\n";
    return {fmt::format(samples_opening, exercise_.id(), includes) + tests_ +
                "\n}  // namespace samples\n\n"
                "int main(int argc, char** argv) { return samples::run(argc, argv); }\n",
            headers_};
  }

 private:
  using Arguments = std::vector<Literal>;

  [[nodiscard]] std::vector<Arguments> calls_in(const PreparedCase& test,
                                                const Signature& signature) const {
    kit::wire::Reader request(test.request);
    request.read<std::string>();
    std::vector<Arguments> calls(request.read<int>());
    for (Arguments& arguments : calls) {
      for (const Variable& parameter : signature.parameters)
        arguments.push_back(literals_.read(value_type(parameter.type), request));
    }
    return calls;
  }

  // An argument that is the same in all of the case's calls gets a name.
  std::string body_of(const Part& part, const PreparedCase& test) {
    const Signature signature = exercise_.custom ? custom_signature(part, test.input)
                                                 : literals_.signature_of(part.function);
    std::vector<Arguments> calls = calls_in(test, signature);
    std::string body;
    for (std::size_t i = 0; const auto& [type, name] : signature.parameters) {
      const std::size_t place = i++;
      const Literal first = calls[0][place];
      const auto is_same = [&](const Arguments& other) {
        return other[place].on_one_line() == first.on_one_line();
      };
      if (!std::ranges::all_of(calls, is_same)) continue;
      if (!first.remark.empty()) body += "  // " + first.remark + '\n';
      body += statement(fmt::format("const {} {} = ", value_type(type), name), first, ";");
      for (Arguments& arguments : calls) arguments[place] = {name};
    }
    for (int number = 0; number < std::ssize(calls); ++number) {
      Check check(literals_, exercise_, test, signature.result, number);
      if (exercise_.custom) {
        check_custom(part, check);
      } else if (!check_construction(part.function, check) && !check_value(check)) {
        throw GraderError("no sample test can be written for " + part.function);
      }
      const char* lead = number > 0 ? "answer = " : "auto answer = ";
      body += statement((calls.size() == 1 ? "const " : "") + std::string(lead),
                        {(exercise_.custom ? "::" : "") + part.function + '(', calls[number], ")"},
                        ";") +
              check.text();
      headers_.insert(check.headers().begin(), check.headers().end());
    }
    return body;
  }

  const Exercise& exercise_;
  const Literals literals_;
  std::string tests_;
  std::set<std::string> bodies_;
  std::set<std::string> names_;
  std::set<std::string> headers_{"check_forms.hpp", "check_runner.hpp", "check_show.hpp"};
};

}  // namespace

SamplesSource samples_source(const Task& task, const std::string& kit) {
  SamplesWriter writer(task.exercise, kit);
  for (const WeightedPart& asked : task.exercise.parts) {
    for (const Case& each : task.fixtures) {
      if (each.group == Group::Sample && asked.part->takes(each.input))
        writer.add(*asked.part, each);
    }
  }
  return writer.source();
}

}  // namespace trellis::grader
