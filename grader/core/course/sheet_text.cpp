#include "course/sheet_text.hpp"

#include "feedback/text.hpp"
#include "formats/yaml.hpp"

namespace trellis::grader {
namespace {

// A language that is put into words is the answer, and is not shown.
bool is_secret(const WrittenTask& written, const Construction& construction, const Input& input) {
  return construction.is_design() && (!written.question.empty() || !input.design().language);
}

Input as_shown(const Construction& construction, const Input& input) {
  return construction.worksheet.handed_out != nullptr ? construction.worksheet.handed_out(input)
                                                      : input;
}

}  // namespace

SideBySide shown_input(const WrittenTask& written, const Construction& construction,
                       const Input& input) {
  if (is_secret(written, construction, input)) return {};
  return construction.worksheet.given != nullptr ? construction.worksheet.given(input)
                                                 : as_shown(construction, input).figures();
}

std::string instructions_for(const WrittenTask& written, const Construction& construction,
                             const Input& input) {
  Strings asked;
  Strings spared;
  for (const Question& each : construction.worksheet.questions_for(input))
    (written.asks(each) ? asked : spared).push_back(each.name);
  std::string whole = construction.worksheet.instructions(input);
  if (spared.empty()) return whole;
  const auto& for_one = construction.worksheet.instructions_for_one;
  if (asked.size() == 1 && for_one.contains(asked[0])) return for_one.at(asked[0]);
  return whole + " Of all this, write down only: " + join(asked) + ".";
}

std::string form_text(const WrittenTask& written, const Construction& construction,
                      const Input& input, bool filled) {
  std::string text;
  for (const Question& each : written.questions_for(construction, input))
    text += '\n' + each.form(input, each.right_answer(input), filled);
  return text;
}

std::string sheet_text(const WrittenTask& written, const Construction& construction,
                       const Input& input, bool filled) {
  Document question{Paragraph{instructions_for(written, construction, input)}};
  if (!written.wording().empty()) question.emplace_back(Paragraph{written.wording()});
  for (const Figure& given : shown_input(written, construction, input))
    question.emplace_back(SideBySide{given});
  std::string text;
  for (const std::string& line : lines_of(document_text(question, {.width = 86})))
    text += line.empty() ? "#\n" : "# " + line + '\n';
  return text + form_text(written, construction, input, filled);
}

std::string task_file_text(const Task& task, const Input& input) {
  const WrittenTask& written = *task.written;
  const Construction& construction = task.construction();
  const bool secret = is_secret(written, construction, input);
  Input given = secret ? input : as_shown(construction, input);
  if (secret && !written.self_check) {
    Design design = input.design();
    design.language.reset();
    given = {{"design", design}};
  }
  Data data =
      Data::map({{"format", 1}, {"exercise", construction.id}, {"self_check", written.self_check}});
  written.write_wording(data);
  if (written.self_check && !task.prices.empty()) data.add("mistakes", prices_data(task.prices));
  data.add("input", given.data());
  return "# This tells `trellis check` what is asked. Your answer goes into the sheet beside "
         "it.\n" +
         to_yaml(data);
}

}  // namespace trellis::grader
