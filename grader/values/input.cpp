#include "values/input.hpp"

#include <algorithm>

namespace trellis::grader {

Strings keys_of(const auto& /*value*/, const std::string& key) { return {key}; }

Input::Input(std::initializer_list<Field> fields) : fields_(fields) {}

Input Input::read(const Data& data) const {
  data.allow_file_keys(keys());
  Input input = *this;
  for (Field& field : input.fields_) {
    std::visit([&](auto& value) { read_value(data, field.key, value); }, field.value);
  }
  return input;
}

Strings Input::keys() const {
  Strings keys;
  for (const Field& field : fields_) {
    const Strings own =
        std::visit([&](const auto& value) { return keys_of(value, field.key); }, field.value);
    keys.insert(keys.end(), own.begin(), own.end());
  }
  return keys;
}

Data Input::data() const {
  Data data = Data::map();
  for (const Field& field : fields_) {
    std::visit([&](const auto& value) { write_value(value, field.key, data); }, field.value);
  }
  return data;
}

const Value& Input::at(std::string_view key) const {
  const auto field = std::ranges::find(fields_, key, &Field::key);
  if (field == fields_.end()) throw GraderError("the input has no " + std::string(key));
  return field->value;
}

const Word& Input::word(std::string_view key) const {
  const auto* pattern = std::get_if<Pattern>(&at(key));
  return pattern != nullptr ? pattern->word : std::get<Word>(at(key));
}

const Patterns& Input::patterns() const { return std::get<Patterns>(at("patterns")); }
const Expression& Input::expression() const { return std::get<Expression>(at("regex")); }
const Automaton& Input::automaton() const { return std::get<Automaton>(at("automaton")); }

const Design& Input::design() const { return std::get<Design>(at("design")); }

Figure Input::figure(const Strings& keys) const {
  Figure all;
  for (const Field& field : fields_) {
    if (!keys.empty() && std::ranges::find(keys, field.key) == keys.end()) continue;
    const Figure one =
        std::visit([&](const auto& value) { return show_value(value, field.key); }, field.value);
    if (all.rows.empty()) all.has_header = one.has_header;
    if (all.dot.empty()) all.dot = one.dot;
    if (!all.has_header || all.rows.empty()) {
      all.rows.insert(all.rows.end(), one.rows.begin(), one.rows.end());
    } else {
      for (const auto& row : one.rows) all.footer += row.front().text + " " + row.back().text;
    }
  }
  return all;
}

int Input::size() const {
  int size = 0;
  for (const Field& field : fields_) {
    size += std::visit([](const auto& value) { return size_of(value); }, field.value);
  }
  return size;
}

std::vector<Input> Input::smaller() const {
  std::vector<Input> inputs;
  // The last field first: it is the text, and usually the longest.
  for (std::size_t i = fields_.size(); i-- > 0;) {
    std::visit(
        [&](const auto& value) {
          for (auto& less : smaller_values(value)) {
            inputs.emplace_back(*this).fields_[i].value = std::move(less);
          }
        },
        fields_[i].value);
  }
  return inputs;
}

Spelling Input::spelling() const {
  Word symbols;
  for (const Field& field : fields_) {
    symbols += std::visit([](const auto& value) { return symbols_of(value); }, field.value);
  }
  return Spelling(symbols);
}

Input Input::as_sent() const {
  Input input = *this;
  for (Field& field : input.fields_) {
    if (auto* automaton = std::get_if<Automaton>(&field.value))
      *automaton = numbered(automaton->nfa);
  }
  return input;
}

}  // namespace trellis::grader
