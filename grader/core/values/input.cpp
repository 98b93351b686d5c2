#include "values/input.hpp"

#include <algorithm>

#include "values/relettering.hpp"

namespace trellis::grader {

template <class Kind>
Field::Field(std::string_view name, Kind given, Presence need)
    : key(name), value(std::make_shared<const Value>(std::move(given))), presence(need) {}

// Here, so that no other unit has to compile the copying of a Value.
template Field::Field(std::string_view, Word, Presence);
template Field::Field(std::string_view, Pattern, Presence);
template Field::Field(std::string_view, Patterns, Presence);
template Field::Field(std::string_view, Alphabet, Presence);
template Field::Field(std::string_view, Number, Presence);
template Field::Field(std::string_view, Choice, Presence);
template Field::Field(std::string_view, Expression, Presence);
template Field::Field(std::string_view, RegexSource, Presence);
template Field::Field(std::string_view, Automaton, Presence);
template Field::Field(std::string_view, Deterministic, Presence);
template Field::Field(std::string_view, Jumps, Presence);
template Field::Field(std::string_view, Query, Presence);
template Field::Field(std::string_view, Design, Presence);

Strings keys_of(const auto& /*value*/, const std::string& key) { return {key}; }

Flags flags_of(const auto& value, const std::string& key) {
  Flags flags;
  for (const std::string& each : keys_of(value, key)) flags[each] = false;
  return flags;
}

Input::Input(std::initializer_list<Field> fields) : fields_(fields) {}

Input Input::settled_by(std::function<void(Input&)> settle) const {
  Input input = *this;
  input.settle_ = std::move(settle);
  return input;
}

Input Input::tidied_by(std::function<void(Input&)> tidy) const {
  Input input = *this;
  input.tidy_ = std::move(tidy);
  return input;
}

Input Input::in_step() const {
  Input input = *this;
  input.in_step_ = true;
  return input;
}

Input Input::with(const Field& field) const {
  Input input = *this;
  const auto old = std::ranges::find(input.fields_, field.key, &Field::key);
  if (old == input.fields_.end()) {
    input.fields_.push_back(field);
  } else {
    old->value = field.value;
  }
  return input;
}

Input Input::read(const Data& data) const {
  data.allow_file_keys(keys());
  Input input = *this;
  std::erase_if(input.fields_, [&](const Field& field) {
    return field.presence == Presence::Optional && data.find(field.key) == nullptr;
  });
  for (Field& field : input.fields_) {
    if (field.presence == Presence::Defaulted && data.find(field.key) == nullptr) continue;
    const auto value = std::make_shared<Value>(*field.value);
    std::visit([&](auto& kind) { read_value(data, field.key, kind); }, *value);
    field.value = value;
  }
  try {
    if (settle_ != nullptr) settle_(input);
  } catch (const Objection& objection) {
    (data.find(objection.key) != nullptr ? data.at(objection.key) : data).fail(objection.cause);
  } catch (const LimitExceeded& error) {
    data.fail(std::string(error.what()) + "; use a smaller input");
  }
  return input;
}

Strings Input::keys() const {
  Strings keys;
  for (const Field& field : fields_) {
    const Strings own =
        std::visit([&](const auto& value) { return keys_of(value, field.key); }, *field.value);
    keys.insert(keys.end(), own.begin(), own.end());
  }
  return keys;
}

Flags Input::flags() const {
  Flags flags;
  for (const Field& field : fields_)
    flags.merge(
        std::visit([&](const auto& value) { return flags_of(value, field.key); }, *field.value));
  return flags;
}

Data Input::data() const {
  Data data = Data::map();
  for (const Field& field : fields_)
    std::visit([&](const auto& value) { write_value(value, field.key, data); }, *field.value);
  return data;
}

bool Input::has(std::string_view key) const {
  return std::ranges::find(fields_, key, &Field::key) != fields_.end();
}

const Value& Input::at(std::string_view key) const {
  if (!has(key)) throw GraderError("the input has no " + std::string(key));
  return *std::ranges::find(fields_, key, &Field::key)->value;
}

const Word& Input::word(std::string_view key) const {
  const auto* pattern = std::get_if<Pattern>(&at(key));
  return pattern != nullptr ? pattern->word : get<Word>(key);
}

Word Input::word_or_empty(std::string_view key) const {
  return has(key) && (is<Word>(key) || is<Pattern>(key)) ? word(key) : Word();
}

const Expression& Input::expression() const {
  const auto* source = std::get_if<RegexSource>(&at("regex"));
  return source != nullptr ? source->expression : get<Expression>("regex");
}

const Automaton& Input::automaton(std::string_view key) const {
  const auto* dfa = std::get_if<Deterministic>(&at(key));
  return dfa != nullptr ? dfa->automaton : get<Automaton>(key);
}

std::vector<Word> Input::words() const {
  std::vector<Word> all;
  for (const Field& field : fields_) {
    if (is<Word>(field.key) || is<Pattern>(field.key)) all.push_back(word(field.key));
  }
  return all;
}

std::vector<Automaton> Input::automata() const {
  std::vector<Automaton> all;
  for (const Field& field : fields_) {
    if (std::holds_alternative<Automaton>(*field.value) ||
        std::holds_alternative<Deterministic>(*field.value))
      all.push_back(automaton(field.key));
  }
  return all;
}

Word Input::alphabet() const {
  if (has("alphabet")) return get<Alphabet>("alphabet").symbols;
  if (has("automaton")) return automaton().nfa.alphabet;
  return has("regex") ? expression().alphabet : alphabet_of(symbols());
}

std::vector<Field> Input::chosen(const Strings& keys) const {
  if (keys.empty()) return fields_;
  std::vector<Field> fields;
  for (const std::string& key : keys) {
    if (has(key)) fields.push_back(*std::ranges::find(fields_, key, &Field::key));
  }
  return fields;
}

SideBySide Input::figures(const Strings& keys) const {
  SideBySide tables;
  Figure lines;
  for (const Field& field : chosen(keys)) {
    Figure one =
        std::visit([&](const auto& value) { return show_value(value, field.key); }, *field.value);
    if (!one.has_header) {
      lines.rows.insert(lines.rows.end(), one.rows.begin(), one.rows.end());
      continue;
    }
    if (field.key.size() == 1 || (field.key != "automaton" && automata().size() > 1))
      one.caption = "automaton " + field.key;
    tables.push_back(std::move(one));
  }
  if (tables.empty()) return lines.rows.empty() ? SideBySide{} : SideBySide{lines};
  Strings footers;
  for (const auto& row : lines.rows) footers.push_back(row.front().text + " " + row.back().text);
  tables.front().footer = join(footers);
  return tables;
}

void Input::send(const Strings& keys, Request& request) const {
  request.call();
  for (const Field& field : chosen(keys)) {
    std::visit(
        [&](const auto& value) {
          if constexpr (requires { to_kit(value, request.spelling()); }) {
            request.add(to_kit(value, request.spelling()));
          } else {
            throw GraderError("the value " + field.key + " cannot be sent as it is");
          }
        },
        *field.value);
  }
}

int Input::size() const {
  int size = 0;
  for (const Field& field : fields_)
    size += std::visit([](const auto& value) { return size_of(value); }, *field.value);
  return size;
}

std::vector<Input> Input::smaller() const {
  std::vector<Input> inputs;
  if (in_step_) {
    const std::vector<Word> first = smaller_values(word(fields_[0].key));
    const std::vector<Word> second = smaller_values(word(fields_[1].key));
    for (std::size_t i = 0; i < first.size(); ++i)
      inputs.push_back(with({fields_[0].key, first[i]}).with({fields_[1].key, second[i]}));
  }
  // The last field first: it is the text, and usually the longest.
  for (std::size_t i = fields_.size(); i-- > 0;) {
    std::visit(
        [&](const auto& value) {
          for (auto& less : smaller_values(value))
            inputs.push_back(with({fields_[i].key, std::move(less)}));
        },
        *fields_[i].value);
  }
  std::vector<Input> fit;
  for (Input& input : inputs) {
    if (input.comes_right()) fit.push_back(std::move(input));
  }
  return fit;
}

bool Input::comes_right() {
  try {
    if (tidy_) tidy_(*this);
    if (Input settled = *this; settle_) settle_(settled);
    return true;
  } catch (const Objection&) {
    return false;
  } catch (const LimitExceeded&) {
    return false;
  }
}

std::optional<Input> Input::relettered(const Letters& letters) const {
  Input input = *this;
  for (Field& field : input.fields_) {
    std::optional<Value> value = grader::relettered(*field.value, letters);
    if (!value) return std::nullopt;
    field.value = std::make_shared<const Value>(std::move(*value));
  }
  return input.comes_right() ? std::optional(input) : std::nullopt;
}

Word Input::symbols() const {
  Word symbols;
  for (const Field& field : fields_) {
    std::visit(
        [&](const auto& value) {
          if constexpr (requires { symbols_of(value); }) symbols += symbols_of(value);
        },
        *field.value);
  }
  return symbols;
}

Input Input::as_sent() const {
  Input input = *this;
  for (const Field& field : fields_) {
    if (const auto* automaton = std::get_if<Automaton>(field.value.get()))
      input = input.with({field.key, numbered(automaton->nfa)});
    if (const auto* dfa = std::get_if<Deterministic>(field.value.get()))
      input = input.with({field.key, Deterministic{numbered(dfa->automaton.nfa)}});
    if (const auto* jumps = std::get_if<Jumps>(field.value.get()))
      input = input.with({field.key, numbered_jumps(jumps->automaton)});
  }
  return input;
}

Input Input::under_usual_keys() const {
  Input input;
  for (Field field : fields_) {
    std::string key = "_" + field.key;
    if (is<Expression>(field.key)) key = "regex";
    if (is<Patterns>(field.key)) key = "patterns";
    if (is<Automaton>(field.key) || is<Deterministic>(field.key)) key = "automaton";
    field.key = input.has(key) ? "_" + field.key : key;
    input.fields_.push_back(std::move(field));
  }
  return input;
}

}  // namespace trellis::grader
