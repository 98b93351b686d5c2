#include "custom/custom_input.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "catalogue/catalogue.hpp"
#include "formats/tokens.hpp"
#include "marking/code_tokens.hpp"

namespace trellis::grader {
namespace {

using Slots = std::vector<InputSlot>;

InputSlot read_slot(const Data& key, const Data& kind) {
  if (!is_identifier(key.text()) || is_among(key.text(), {"alphabet", "syntax", "format"}))
    key.fail(in_quotes(key.text()) +
             " will not do as a value's name; use one that a variable could have, other than "
             "alphabet, syntax and format");
  if (kind.is_scalar())
    return {key.text(), static_cast<InputKind>(kind.choice(input_kind_names()))};
  if (kind.type() != Data::Type::Map || kind.keys().size() != 1 || kind.find("number") == nullptr ||
      kind.at("number").type() != Data::Type::List || kind.at("number").items().size() != 2)
    kind.fail(fmt::format("write one of {}, or else {{number: [least, most]}}",
                          join(input_kind_names())));
  constexpr int far = 1'000'000'000;
  const int least = kind.at("number").items()[0].integer(0, far);
  return {key.text(), InputKind::Number, least, kind.at("number").items()[1].integer(least, far)};
}

Field blank_field(const InputSlot& slot) {
  switch (slot.kind) {
    case InputKind::Word:
      return {slot.key, Word{}};
    case InputKind::Pattern:
      return {slot.key, Pattern{}};
    case InputKind::Words:
      return {slot.key, Patterns{}};
    case InputKind::Number:
      return {slot.key, Number{slot.least, slot.least, slot.most}};
    case InputKind::Nfa:
      return {slot.key, Automaton{}};
    case InputKind::Regex:
      return {slot.key, Expression{}};
    default:
      return {slot.key, Deterministic{}};
  }
}

void change_automata(const Slots& slots, Input& input,
                     const std::function<void(const InputSlot&, Automaton&)>& change) {
  for (const InputSlot& slot : slots) {
    const bool is_nfa = input.is<Automaton>(slot.key);
    if (!is_nfa && !input.is<Deterministic>(slot.key)) continue;
    Automaton automaton = input.automaton(slot.key);
    change(slot, automaton);
    input =
        input.with(is_nfa ? Field{slot.key, automaton} : Field{slot.key, Deterministic{automaton}});
  }
}

// In a fixture, each automaton gets the symbols of all.
void settle_alphabets(const Slots& slots, Input& input) {
  Word all;
  for (const Automaton& automaton : input.automata()) all += automaton.nfa.alphabet;
  change_automata(slots, input, [&](const InputSlot& slot, Automaton& automaton) {
    Nfa& nfa = automaton.nfa;
    if (alphabet_of(nfa.alphabet) != alphabet_of(all)) nfa.alphabet = alphabet_of(all);
    for (State state = 0; state < nfa.size() && slot.kind == InputKind::CompleteDfa; ++state) {
      if (nfa.next[state].size() < nfa.alphabet.size())
        throw Objection{
            slot.key,
            fmt::format(
                "this DFA has to be complete over {}, but state {} lacks a transition; add it",
                alphabet_text(nfa.alphabet), automaton.names[state])};
    }
  });
}

// A symbol that one automaton has lost goes from the others too, and a complete DFA stays so.
void tidy_alphabets(const Slots& slots, Input& input) {
  const std::vector<Automaton> automata = input.automata();
  if (automata.empty()) return;
  const Word fewest = std::ranges::min(automata, {}, [](const Automaton& each) {
                        return each.nfa.alphabet.size();
                      }).nfa.alphabet;
  change_automata(slots, input, [&](const InputSlot& slot, Automaton& automaton) {
    Nfa& nfa = automaton.nfa;
    nfa.alphabet = fewest;
    for (State state = 0; state < nfa.size(); ++state) {
      std::erase_if(nfa.next[state],
                    [&](const auto& cell) { return fewest.find(cell.first) == Word::npos; });
      for (const Symbol symbol : slot.kind == InputKind::CompleteDfa ? fewest : Word())
        nfa.next[state].try_emplace(symbol, StateSet{state});
    }
  });
  if (input.symbols().find_first_not_of(fewest) != Word::npos) throw Objection{};
}

CustomInput borrowed_input(const Data& id) {
  const Construction& construction = construction_named(id);
  if (!construction.has_code()) id.fail(construction.id + " has no cases for code; name another");
  return {construction.signature, construction.generate};
}

}  // namespace

CustomInput read_custom_input(const Data& data) {
  if (data.type() != Data::Type::Map || data.keys().empty())
    data.fail(
        "give each value a name and a kind, as in {a: dfa, w: word}; or else write {like: "
        "horspool}");
  if (const Data* id = data.find("like")) {
    if (data.keys().size() > 1) data.fail("'like' brings all the keys; leave the others out");
    return borrowed_input(*id);
  }
  Slots slots;
  Input signature;
  for (std::size_t i = 0; i < data.keys().size(); ++i)
    signature = signature.with(
        blank_field(slots.emplace_back(read_slot(data.keys()[i], data.values()[i]))));
  if (signature.has("automaton") && signature.is<Deterministic>("automaton") &&
      signature.has("regex"))
    data.fail(
        "beside a DFA named automaton, the key regex would stand for that DFA; rename one of the "
        "two");
  signature = signature.settled_by([slots](Input& input) { settle_alphabets(slots, input); })
                  .tidied_by([slots](Input& input) { tidy_alphabets(slots, input); });
  return {signature, [slots, signature](Random& random, Group group, int number) {
            Input input = signature;
            for (const Field& field : drawn_values(slots, random, group, number))
              input = input.with(field);
            return input;
          }};
}

std::string argument_type(const Field& field) {
  const Value& value = *field.value;
  if (std::holds_alternative<Word>(value) || std::holds_alternative<Pattern>(value) ||
      std::holds_alternative<Alphabet>(value))
    return "std::string";
  if (std::holds_alternative<Patterns>(value)) return "std::vector<std::string>";
  if (std::holds_alternative<Number>(value)) return "int";
  if (std::holds_alternative<Expression>(value)) return "kit::Regex";
  if (std::holds_alternative<Automaton>(value)) return "kit::Nfa";
  return std::holds_alternative<Deterministic>(value) ? "kit::Dfa" : "";
}

bool is_identifier(std::string_view name) {
  const Strings tokens = code_tokens(name);
  return tokens.size() == 1 && tokens[0] == name && is_name(name) && name.size() <= 64;
}

}  // namespace trellis::grader
