#include "values/design.hpp"

#include <algorithm>

#include "formats/unicode.hpp"
#include "values/built_language.hpp"

namespace trellis::grader {
namespace {

const Strings& class_names() {
  static const Strings names{"dfa", "nfa", "epsilon-nfa", "complete-dfa"};
  return names;
}

void read_class(const Data& data, Design& design) {
  if (is_among(lower_case(data.text()), {"enfa", "e-nfa", "eps-nfa", "ε-nfa"})) return;
  const std::size_t chosen = data.choice(class_names());
  design.is_complete = chosen + 1 == class_names().size();
  design.kind = design.is_complete ? AutomatonClass::Dfa : static_cast<AutomatonClass>(chosen);
}

}  // namespace

Nfa Design::target() const {
  if (!language) throw InputError("the language is missing; give 'regex' or 'automaton'");
  return as_automaton(*language).nfa;
}

std::string class_phrase(AutomatonClass kind) {
  static const Strings phrases{"a DFA", "an NFA without ε-edges",
                               "an automaton, with or without ε-edges,"};
  return phrases[static_cast<int>(kind)];
}

Strings keys_of(const Design& /*design*/, const std::string& /*key*/) {
  Strings keys{"regex", "syntax", "automaton", "alphabet", "class", "max_states", "max_length"};
  keys.insert(keys.end(), language_operations().begin(), language_operations().end());
  return keys;
}

void read_value(const Data& input, const std::string& /*key*/, Design& design) {
  if (input.find("regex") != nullptr && input.find("automaton") != nullptr) {
    input.fail("the language is given twice; keep either 'regex' or 'automaton'");
  }
  const auto is_there = [&](const std::string& key) { return input.find(key) != nullptr; };
  if (std::ranges::any_of(language_operations(), is_there)) {
    const auto [automaton, formula] = read_built_language(input);
    design = {.language = automaton, .alphabet = automaton.nfa.alphabet, .formula = formula};
  } else if (input.find("regex") != nullptr) {
    const Expression expression = read_regex_keys(input);
    design = {expression, expression.alphabet};
    const bool lacks_symbols = input.find("alphabet") == nullptr && expression.alphabet.size() < 2;
    if (lacks_symbols && expression.unix_text.empty() &&
        strict_regex(input.at("regex").text(), {}, input.place()).has_any)
      input.at("regex").fail(
          "it is not clear which symbols Σ stands for; list them under 'alphabet'");
  } else if (input.find("automaton") != nullptr) {
    Automaton automaton;
    read_value(input, "automaton", automaton);
    design = {automaton, automaton.nfa.alphabet};
    if (const Data* given = input.find("alphabet"))
      given->fail("the automaton has its own alphabet; leave this one out");
  } else {
    if (input.find("alphabet") == nullptr)
      input.fail("the language is missing; give 'regex' or 'automaton'");
    design = {std::nullopt, read_alphabet(input.at("alphabet"))};
  }
  if (const Data* syntax = input.find("syntax")) design.syntax = read_syntax(*syntax);
  if (const Data* kind = input.find("class")) read_class(*kind, design);
  if (const Data* most = input.find("max_states")) design.max_states = most->integer(1, 100'000);
  if (const Data* most = input.find("max_length")) design.max_length = most->integer(1, 100'000);
}

void write_value(const Design& design, const std::string& /*key*/, Data& input) {
  const auto* automaton = design.language ? std::get_if<Automaton>(&*design.language) : nullptr;
  if (automaton != nullptr) write_value(*automaton, "automaton", input);
  if (design.language && automaton == nullptr)
    input.add("regex", std::get<Expression>(*design.language).typed());
  if (automaton == nullptr) input.add("alphabet", alphabet_data(design.alphabet));
  if (design.syntax == Syntax::Unix) input.add("syntax", "unix");
  input.add("class", design.is_complete ? class_names().back()
                                        : class_names()[static_cast<int>(design.kind)]);
  if (design.max_states > 0) input.add("max_states", design.max_states);
  if (design.max_length > 0) input.add("max_length", design.max_length);
}

Figure show_value(const Design& design, const std::string& /*key*/) {
  if (!design.language) return {};
  if (const auto* automaton = std::get_if<Automaton>(&*design.language))
    return transition_figure(*automaton);
  return {.rows = {{{"regex"}, {to_utf8(std::get<Expression>(*design.language).typed())}}}};
}

}  // namespace trellis::grader
