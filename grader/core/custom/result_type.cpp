#include "custom/result_type.hpp"

#include <charconv>

#include "judges/automata.hpp"
#include "judges/renaming.hpp"

namespace trellis::grader {
namespace {

// An automaton may have edges on the input's symbols and on those of its own alphabet. Which others
// that alphabet lists is of no account.
Automaton automaton_in(const Input& input, Reply& reply, bool is_dfa) {
  const auto symbols_for = [&](const auto& own) {
    Word symbols = alphabet_of(input.symbols() + reply.spelling.read(own.alphabet));
    if (symbols.size() * own.next.size() > 4'000'000) throw LimitExceeded("its table is enormous");
    return symbols;
  };
  if (!is_dfa) {
    const auto nfa = reply.next<kit::Nfa>();
    return numbered(from_kit(nfa, reply.spelling, symbols_for(nfa)));
  }
  auto dfa = reply.next<kit::Dfa>();
  const Word symbols = symbols_for(dfa);
  dfa.alphabet = reply.spelling.spell(symbols);
  return numbered(as_nfa(from_kit(dfa, reply.spelling, symbols, dfa.next.size(), "")));
}

Item item_for(const Carried& value) {
  const std::string& text = value.text;
  if (text == "true" || text == "false") return text == "true";
  std::int64_t number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  return error == std::errc() && end == text.data() + text.size() ? Item(number) : Item(text);
}

Answer answer_for(const ResultType& type, Carried value) {
  const std::string& name = type.shape.name;
  if (!type.shape.has_items() && name != "struct") return Scalar{"the answer", item_for(value)};
  const bool is_set = type.sameness == Sameness::Set || name == "std::set" || name == "std::map";
  if (is_set) value = as_set(std::move(value));
  List list{"the answer",
            name == "struct" ? "the field with the index {0}" : "the item with the index {0}"};
  if (is_set) list.entry.clear();
  for (const Carried& item : value.items) list.items.push_back(item_for(item));
  return list;
}

Finding same_numbered_states(const Input& input, const Answer& expected, const Answer& actual) {
  if (Finding finding = same_words(input, expected, actual)) return finding;
  Finding finding = same_cells(input, expected, actual);
  if (finding)
    finding->reason.insert(0, "The language is right, but the states are compared too. ");
  return finding;
}

Finding same_regex_text(const Input& input, const Answer& expected, const Answer& actual) {
  if (Finding finding = same_language(input, expected, actual)) return finding;
  if (regex_data(std::get<Regex>(expected)).text() == regex_data(std::get<Regex>(actual)).text())
    return std::nullopt;
  return Difference{"The language is right, but the regex has to be just the expected one."};
}

}  // namespace

std::string ResultType::misfit() const {
  if (sameness == Sameness::Set && !shape.has_items()) return "a vector, a set or a map";
  if (sameness == Sameness::Language && !is_language()) return "kit::Dfa, kit::Nfa or kit::Regex";
  if (sameness == Sameness::UpToRenaming && !is_automaton() && shape.name != "std::vector")
    return "kit::Dfa, kit::Nfa or a vector of labels";
  return "";
}

Judge ResultType::judge() const {
  if (sameness == Sameness::UpToRenaming)
    return is_automaton() ? same_automaton_renamed : same_labels_renamed;
  if (sameness == Sameness::Language) return is_automaton() ? same_words : same_language;
  if (is_language()) return is_automaton() ? same_numbered_states : same_regex_text;
  return shape.has_items() || shape.name == "struct" ? same_list : same_scalar;
}

Answer ResultType::read(const Input& input, Reply& reply) const {
  if (is_automaton()) return automaton_in(input, reply, shape.name == "kit::Dfa");
  if (is_language()) return from_kit(reply.next<kit::Regex>(), reply.spelling);
  return answer_for(*this, carried_in(reply, shape));
}

Data ResultType::data(const Input& input, Reply& reply) const {
  if (!is_language()) return carried_data(carried_in(reply, shape), shape);
  const Answer answer = read(input, reply);
  if (!is_automaton()) return regex_data(std::get<Regex>(answer));
  Data automaton = Data::map();
  write_automaton(std::get<Automaton>(answer), automaton);
  return automaton;
}

Answer ResultType::read(const Data& expect, const std::string& key) const {
  if (!is_language()) return answer_for(*this, carried_in(expect.at(key), shape));
  if (!is_automaton()) return read_regex(expect.at(key));
  Automaton automaton;
  read_value(expect, key, automaton);
  return automaton;
}

}  // namespace trellis::grader
