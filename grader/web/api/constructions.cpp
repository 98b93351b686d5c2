// A construction on an input that is typed into fields, one for each of the input's keys.
#include <algorithm>

#include "api/requests.hpp"
#include "catalogue/catalogue.hpp"
#include "catalogue/derivation.hpp"
#include "formats/tokens.hpp"
#include "formats/yaml.hpp"

namespace trellis::grader {
namespace {

bool is_automaton_data(const Data& value) {
  return value.type() == Data::Type::Map && value.find("table") != nullptr;
}

// Of the last part that gives an automaton; or "".
std::string table_that_comes_out(const Construction& construction, const Input& input) {
  std::optional<Automaton> last;
  for (const Part* part : construction.parts) {
    const Answer answer = part->is_about(input) ? part->expected(input) : Answer{};
    if (const auto* subsets = std::get_if<SubsetDfa>(&answer))
      last = numbered(as_nfa(subsets->dfa));
    if (const auto* regexes = std::get_if<DerivativeDfa>(&answer))
      last = numbered(as_nfa(regexes->dfa));
    if (std::holds_alternative<Automaton>(answer) || std::holds_alternative<Trellis>(answer) ||
        std::holds_alternative<LabelledNfa>(answer))
      last = automaton_of(answer);
  }
  return last ? table_text(as_table(*last), TableStyle::Markdown) : "";
}

Data field_for(const std::string& key, const Data& value) {
  const auto field = [&](const char* kind, const std::string& text) {
    return Data::map({{"key", key}, {"kind", kind}, {"text", text}});
  };
  if (value.is_scalar()) return field("text", value.text());
  if (is_automaton_data(value))
    return field("automaton", table_text(as_table(read_automaton(value))));
  if (value.type() == Data::Type::Map || !std::ranges::all_of(value.items(), &Data::is_scalar))
    return field("yaml", to_yaml(value));
  Strings items;
  for (const Data& item : value.items())
    items.push_back(item.text() == "other" ? "other" : quoted_if_needed(item.text()));
  return field("list", join(items, " "));
}

// An error in a field names its key.
Data input_in(const Data& fields) {
  Data input = Data::map();
  for (const Data& field : fields.items()) {
    const std::string& key = field.at("key").text();
    const std::string& kind = field.at("kind").text();
    const std::string& text = field.at("text").text();
    if (kind == "automaton") {
      Strings notes;
      write_value(as_automaton(read_description({key, text}, notes)), key, input);
    } else if (kind == "list") {
      Strings items;
      for (const std::string& item : items_of(text)) items.push_back(unquoted(item));
      if (!items.empty()) input.add(key, Data(items).located({key}));
    } else {
      input.add(key, kind == "yaml" ? parse_yaml(text, key) : Data(text).located({key}));
    }
  }
  return input;
}

}  // namespace

Data input_fields(const Data& request) {
  const Data file = parse_yaml(request.at("task").text(), "task");
  const Data& input = file.at("input");
  Data fields = Data::list();
  for (std::size_t i = 0; i < input.keys().size(); ++i)
    fields.push(field_for(input.keys()[i].text(), input.values()[i]));
  return fields;
}

Data work_out(const Data& request) {
  const Construction& construction = construction_named(request.at("exercise"));
  const Input input = construction.signature.read(input_in(request.at("fields")));
  Data steps = Data::list();
  std::string obstacle;
  try {
    for (const Step& step :
         construction.derivation != nullptr ? construction.derivation(input) : Derivation{})
      steps.push(Data::map({{"title", step.title},
                            {"reasoning", document_data(step.reasoning)},
                            {"state", figures_data(step.state)}}));
  } catch (const LimitExceeded& error) {
    obstacle = error.what();
  }

  return Data::map({{"given", figures_data(input.figures())},
                    {"solution", document_data(solution_document(construction, input))},
                    {"steps", steps},
                    {"whyNoSteps", obstacle},
                    {"table", table_that_comes_out(construction, input)}});
}

}  // namespace trellis::grader
