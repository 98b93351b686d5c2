#include "tests/fuzz_targets.hpp"

#include "assignment/course_files.hpp"
#include "course/personal_input.hpp"
#include "course/sheet_text.hpp"
#include "feedback/text.hpp"
#include "formats/encoding.hpp"
#include "formats/json.hpp"
#include "formats/unicode.hpp"
#include "formats/yaml.hpp"
#include "marking/example.hpp"
#include "marking/sheet_marking.hpp"
#include "tests/written_forms.hpp"
#include "trellis/regex/syntax.hpp"
#include "values/language_file.hpp"

namespace trellis::grader {
namespace {

void require(bool holds, const std::string& what) {
  if (!holds) throw std::logic_error(what);
}

void may_refuse(const std::function<void()>& action) {
  try {
    action();
  } catch (const InputError&) {
    return;
  }
}

// A written task for each construction. An input's first byte chooses among them.
const std::vector<Task>& tasks() {
  static const std::vector<Task> all = [] {
    std::vector<Task> made;
    for (const Construction& construction : catalogue()) {
      WrittenTask written{.size = construction.worksheet.usual_size};
      written.input = input_for(written, construction, "fuzz", "t", "s01");
      made.push_back(
          {.id = "t", .exercise = load_exercise(construction), .points = 1, .written = written});
    }
    return made;
  }();
  return all;
}

template <class T>
const T& chosen(const std::vector<T>& choices, std::string_view& bytes) {
  const std::size_t index = bytes.empty() ? 0 : static_cast<unsigned char>(bytes[0]);
  bytes.remove_prefix(bytes.empty() ? 0 : 1);
  return choices[index % choices.size()];
}

Strings for_each_task(
    const std::function<Strings(const Task&, const Construction&, const Input&)>& seeds_of) {
  Strings seeds;
  for (char index = 0; const Task& task : tasks()) {
    for (const std::string& seed :
         seeds_of(task, *task.exercise.construction, *task.written->input))
      seeds.push_back(index + seed);
    ++index;
  }
  return seeds;
}

void feed_sheet(std::string_view bytes, const std::string& name) {
  const Task& task = chosen(tasks(), bytes);
  may_refuse([&] {
    const std::string text = decode_text(std::string(bytes), name);
    const TaskResult result =
        mark_sheet(task, *task.written->input, {HandedIn::State::Found, text, name});
    const std::string feedback = feedback_text(result, Disclosure::Instructor, {});
    require(result.score >= 0 && result.score <= 1, feedback);
    static_cast<void>(to_json(feedback));
    Strings notes;
    read_description({name, text}, notes);
  });
}

// A short regex can stand for a vast one, as in (a{900}){900}, so what is printed may be past a
// limit of the reader's. No other refusal is in order.
void require_readable(const Word& printed) {
  try {
    require(regex_text(parsed_regex(printed, Syntax::Lecture, U"", {})) == printed,
            "a regex is read back as another");
  } catch (const InputError& error) {
    require(std::string_view(error.what()).ends_with("raises the limit)"),
            std::string("a printed regex cannot be read back: ") + error.what());
  }
}

void feed_regex(std::string_view bytes) {
  for (const Syntax syntax : {Syntax::Lecture, Syntax::Unix}) {
    for (const KnownSymbols& alphabet : {KnownSymbols(U"ab01"), KnownSymbols()})
      may_refuse([&] { typed_regex(decode_text(std::string(bytes), ""), {alphabet, syntax}, {}); });
    std::optional<Word> written;
    may_refuse([&] {
      written = regex_text(
          parsed_regex(to_word(decode_text(std::string(bytes), ""), {}), syntax, U"ab", {}));
    });
    if (written) require_readable(*written);
  }
}

void feed_yaml(std::string_view bytes) {
  feed_sheet(bytes, "t.yaml");
  const Task& task = chosen(tasks(), bytes);
  may_refuse([&] {
    const Data data = parse_yaml(decode_text(std::string(bytes), ""), "t.yaml");
    static_cast<void>(task.exercise.construction->signature.read(data).figures());
  });
}

const std::vector<std::pair<const Part*, PreparedCase>>& calls() {
  static const auto all = [] {
    std::vector<std::pair<const Part*, PreparedCase>> made;
    for (const Construction& construction : catalogue()) {
      if (!construction.has_code()) continue;
      for (const Part* part : construction.parts) {
        for (const Case& each : practice_task(construction).fixtures) {
          if (!part->takes(each.input)) continue;
          made.emplace_back(part, prepare_case(*part, each));
          break;
        }
      }
    }
    return made;
  }();
  return all;
}

// As they are, and with each byte as a whole number, which is far more often well formed.
void feed_channel(std::string_view bytes) {
  const auto& [part, test] = chosen(calls(), bytes);
  std::string numbers;
  for (const char byte : bytes) kit::wire::write(numbers, byte);
  for (const std::string& reply : {std::string(bytes), numbers}) {
    const Outcome outcome = outcome_of(*part, test, {.reply = reply, .printed = ""}, {});
    Notes notes;
    if (outcome.verdict != Verdict::Passed)
      write_up({"", test, outcome}, *part, {}, Disclosure::Full, notes);
    document_text(notes.shown_at(Disclosure::Full), {});
  }
}

Strings regex_seeds() {
  return {"(a+b)*a.b+ε∅\\*", "^(a|b)?[^a-c]{2,3}\\d.[[:alpha:]]+$", "(?:eps ∪ λ)^*",
          R"($\{a,b\}^{+} \cdot \Sigma^2 \mid \varepsilon$)", "[(a U b)²a⁺]\\*<sup>*</sup>"};
}

Strings table_seeds() {
  return for_each_task([](const Task& task, const Construction& construction, const Input& input) {
    const std::string sheet = sheet_text(*task.written, construction, input, true);
    const std::string key = sheet.substr(sheet.find("\n\n"));
    return Strings{key, replace_all(key, "|", ";"), replace_all(key, "|", " ")};
  });
}

// As a file by itself, and as the answer to a task over {a, b}.
void feed_automaton(std::string_view bytes, const std::string& name) {
  may_refuse([&] {
    Strings notes;
    read_description({name, decode_text(std::string(bytes), name)}, notes);
  });
  may_refuse([&] {
    AnswerSheet sheet(decode_text(std::string(bytes), name), name, description_keys(), U"ab");
    read_drawing(sheet, {U"ab", true});
  });
}

Strings seeds_in(const std::vector<Form>& forms) {
  Strings seeds;
  Random random{"fuzz"};
  for (int i = 0; i < 12; ++i) {
    for (const Form form : forms)
      seeds.push_back(written_as(form, plain_automaton(random), random));
  }
  return seeds;
}

std::vector<OfficeParts> office_samples() {
  const std::vector<Strings> rows{{"", "a", "b"}, {"→p", "1", "p"}, {"*1", "1", ""}};
  return {xlsx_parts({rows}), docx_parts("Start: p", rows), ods_parts(rows)};
}

// The first byte says which part of which kind of file the others are.
void feed_office(std::string_view bytes) {
  static const std::vector<std::pair<OfficeParts, std::string>> parts = [] {
    std::vector<std::pair<OfficeParts, std::string>> all;
    for (const OfficeParts& file : office_samples()) {
      for (const auto& [path, content] : file) all.emplace_back(file, path);
    }
    return all;
  }();
  auto [file, path] = chosen(parts, bytes);
  file[path] = bytes;
  may_refuse([&, &file = file] {
    for (const std::string& page : office_pages(file, "t.docx")) feed_automaton(page, "t.docx");
  });
}

Strings office_seeds() {
  Strings seeds;
  for (const OfficeParts& file : office_samples()) {
    for (const auto& [path, content] : file)
      seeds.push_back(static_cast<char>(seeds.size()) + content);
  }
  return seeds;
}

FuzzTarget automaton_target(const std::string& name, const std::vector<Form>& forms) {
  return {[name](std::string_view bytes) { feed_automaton(bytes, name); },
          [forms] { return seeds_in(forms); }};
}

Strings channel_seeds() {
  Strings seeds;
  for (std::size_t index = 0; index < calls().size(); ++index) {
    // An answer that begins as an automaton does, and one of empty things.
    for (const std::string_view numbers : {"02@A0101", "00000000"}) {
      std::string& seed = seeds.emplace_back(1, static_cast<char>(index));
      for (const char digit : numbers)
        seed += static_cast<char>(digit >= '@' ? digit + 33 : digit - '0');
    }
  }
  return seeds;
}

Strings jflap_seeds() {
  return for_each_task([](const Task&, const Construction& construction, const Input& input) {
    if (construction.id.find("design") == std::string::npos && !input.has("automaton"))
      return Strings{};
    const Automaton automaton =
        input.has("automaton") ? input.automaton() : as_automaton(*input.design().language);
    return Strings{jflap_text(automaton), jflap_text(Expression{parse_regex(U"(a+ε)*b"), U"ab"})};
  });
}

Strings yaml_seeds() {
  return for_each_task([](const Task&, const Construction& construction, const Input& input) {
    return Strings{to_yaml(input.data()), to_yaml(construction.solve(input)),
                   "a: &x [1, '2', {b: ~}]\nb: *x\n"};
  });
}

}  // namespace

const std::map<std::string, FuzzTarget>& fuzz_targets() {
  static const std::map<std::string, FuzzTarget> targets{
      {"regex", {feed_regex, regex_seeds}},
      {"table", {[](std::string_view bytes) { feed_sheet(bytes, "t.txt"); }, table_seeds}},
      {"channel", {feed_channel, channel_seeds}},
      {"jflap", {[](std::string_view bytes) { feed_sheet(bytes, "t.jff"); }, jflap_seeds}},
      {"yaml", {feed_yaml, yaml_seeds}},
      {"markup",
       automaton_target("t.md", {Form::Markdown, Form::Aligned, Form::Latex, Form::Html})},
      {"list", automaton_target("t.txt", {Form::List})},
      {"dot", automaton_target("t.dot", {Form::Dot})},
      {"tikz", automaton_target("t.tex", {Form::Tikz})},
      {"office", {feed_office, office_seeds}}};
  return targets;
}

}  // namespace trellis::grader
