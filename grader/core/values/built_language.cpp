#include "values/built_language.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/limits.hpp"
#include "formats/unicode.hpp"
#include "trellis/automata/minimize.hpp"
#include "trellis/automata/product.hpp"
#include "trellis/automata/subset_construction.hpp"
#include "values/language_file.hpp"

namespace trellis::grader {
namespace {

// The one key of `term` that says what its language is.
std::string head_of(const Data& term) {
  Strings heads = language_operations();
  heads.insert(heads.end(), {"regex", "automaton"});
  const std::string all = join(heads);
  std::erase_if(heads, [&](const std::string& head) { return term.find(head) == nullptr; });
  if (heads.size() != 1) term.fail("a language needs just one of these keys: " + all);
  return heads[0];
}

// Runs both at once. `keeps` is asked with whether each of them accepts.
Dfa product_of(const Dfa& a, const Dfa& b, const std::function<bool(bool, bool)>& keeps) {
  return minimize(within_states([&](int most) { return product(a, b, keeps, most).dfa; }));
}

class LanguageBuilder {
 public:
  explicit LanguageBuilder(const Data& input) {
    if (const Data* syntax = input.find("syntax")) context_.syntax = read_syntax(*syntax);
    if (const Data* given = input.find("alphabet")) {
      context_.alphabet = read_alphabet(*given);
      return;
    }
    context_.alphabet = alphabet_of(symbols_in(input));
    if (context_.alphabet->size() < 2)
      input.fail("it is not clear which symbols the words are over; list them under 'alphabet'");
  }

  BuiltLanguage built(const Data& input) {
    const auto [dfa, formula] = value_of(input);
    return {numbered(as_nfa(dfa)), has_automaton_ ? "" : formula};
  }

 private:
  struct Value {
    Dfa dfa;
    std::string formula;
  };

  // Each as a map; a bare text is a regex.
  static std::vector<Data> operands_of(const Data& term, const std::string& head) {
    const Data& list = term.at(head);
    std::vector<Data> operands =
        list.type() == Data::Type::List ? list.items() : std::vector<Data>(1, list);
    if ((head == "complement") != (operands.size() == 1) || operands.empty())
      list.fail(head == "complement" ? "a complement is of one language"
                                     : "this takes a list of two languages or more");
    for (Data& operand : operands) {
      if (operand.is_scalar()) operand = Data::map({{"regex", operand}}).located(operand.place());
      Strings keys = language_operations();
      keys.insert(keys.end(), {"regex", "automaton"});
      if (operand.find("regex") != nullptr) keys.emplace_back("syntax");
      operand.allow_keys(keys);
    }
    return operands;
  }

  [[nodiscard]] Automaton leaf_of(const Data& term) const {
    Automaton automaton;
    Strings notes;  // they are about a missing alphabet, which is known in the end
    if (term.find("regex") != nullptr) return as_automaton(read_regex_keys(term, context_, notes));
    read_value(term, "automaton", automaton);
    return automaton;
  }

  [[nodiscard]] Word symbols_in(const Data& term) const {
    const std::string head = head_of(term);
    if (head == "regex" || head == "automaton") return leaf_of(term).nfa.alphabet;
    Word symbols;
    for (const Data& operand : operands_of(term, head)) symbols += symbols_in(operand);
    return symbols;
  }

  Value value_of_leaf(const Data& term) {
    const Nfa nfa = leaf_of(term).nfa;
    const Word& alphabet = *context_.alphabet;
    if (all_but(nfa.alphabet, other_symbol).find_first_not_of(alphabet) != Word::npos)
      term.fail("this has a symbol that the alphabet lacks; add it there");
    const Dfa own = within_states([&](int most) { return determinize(nfa, most).dfa; });
    const auto step = [&](State at, Symbol symbol) { return own.next(at, symbol); };
    const auto is_final = [&](State at) { return own.is_final(at); };
    const Data* regex = term.find("regex");
    has_automaton_ = has_automaton_ || regex == nullptr;
    return {minimize(explore(alphabet, own.start(), step, is_final, own.size() + 1).dfa),
            regex != nullptr ? "L(" + regex->text() + ")" : ""};
  }

  Value value_of(const Data& term, bool is_operand = false) {
    const std::string head = head_of(term);
    if (head == "regex" || head == "automaton") return value_of_leaf(term);
    const std::vector<Data> operands = operands_of(term, head);
    Value value = value_of(operands[0], true);
    if (head == "complement") {
      value = {product_of(value.dfa, value.dfa, [](bool a, bool) { return !a; }),
               "Σ* ∖ " + value.formula};
    }
    const bool is_union = head == "union";
    const bool is_difference = head == "difference";
    const auto keeps = [&](bool a, bool b) { return is_union ? a || b : a && b != is_difference; };
    const char* const other_sign = is_difference ? "∖" : "∩";
    for (std::size_t i = 1; i < operands.size(); ++i) {
      const Value next = value_of(operands[i], true);
      value = {product_of(value.dfa, next.dfa, keeps),
               fmt::format("{} {} {}", value.formula, is_union ? "∪" : other_sign, next.formula)};
    }
    if (is_operand) value.formula = "(" + value.formula + ")";
    return value;
  }

  RegexContext context_;
  bool has_automaton_ = false;
};

}  // namespace

const Strings& language_operations() {
  static const Strings names{"intersection", "union", "difference", "complement"};
  return names;
}

BuiltLanguage read_built_language(const Data& input) {
  try {
    return LanguageBuilder(input).built(input);
  } catch (const LimitExceeded& error) {
    input.fail(fmt::format("{}; use smaller languages", error.what()));
  }
}

}  // namespace trellis::grader
