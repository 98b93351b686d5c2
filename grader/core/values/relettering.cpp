#include "values/relettering.hpp"

namespace trellis::grader {
namespace {

struct SymbolsMerge {};

class Reletterer {
 public:
  explicit Reletterer(const Letters& letters) : letters_(letters) {}

  Symbol operator()(Symbol symbol) const {
    return letters_.contains(symbol) ? letters_.at(symbol) : symbol;
  }

  Word operator()(Word word) const {
    for (Symbol& symbol : word) symbol = (*this)(symbol);
    return word;
  }

  Pattern operator()(const Pattern& pattern) const { return {(*this)(pattern.word)}; }

  Patterns operator()(const Patterns& patterns) const {
    Patterns others;
    for (const Word& word : patterns.words) add_pattern(others, (*this)(word));
    return others;
  }

  Alphabet operator()(const Alphabet& alphabet) const {
    return {alphabet_of((*this)(alphabet.symbols))};
  }

  Regex operator()(const Regex& regex) const {
    switch (regex.kind()) {
      case Regex::Kind::Literal:
        return Regex::of((*this)(regex.symbol()));
      case Regex::Kind::Union:
        return Regex::union_of((*this)(regex.left()), (*this)(regex.right()));
      case Regex::Kind::Concat:
        return Regex::concat((*this)(regex.left()), (*this)(regex.right()));
      case Regex::Kind::Star:
        return Regex::star((*this)(regex.inside()));
      default:
        return regex;
    }
  }

  Expression operator()(const Expression& expression) const {
    return {(*this)(expression.regex), alphabet_of((*this)(expression.alphabet))};
  }

  // A count in braces has digits that are no symbols.
  RegexSource operator()(const RegexSource& source) const {
    Word text;
    for (const Word& token : tokens_of(source)) text += token[0] == U'{' ? token : (*this)(token);
    return regex_source(source.syntax, text, alphabet_of((*this)(source.expression.alphabet)));
  }

  Automaton operator()(Automaton automaton) const {
    Word& alphabet = automaton.nfa.alphabet;
    alphabet = (*this)(alphabet);
    if (alphabet_of(alphabet).size() < alphabet.size()) throw SymbolsMerge{};
    for (auto& row : automaton.nfa.next) row = with_other_keys(row);
    return automaton;
  }

  Deterministic operator()(const Deterministic& dfa) const {
    return {(*this)(dfa.automaton), dfa.is_converted};
  }

  Jumps operator()(Jumps jumps) const {
    for (SymbolTable<Jump>& row : jumps.automaton.next) row.own = with_other_keys(row.own);
    return jumps;
  }

  Query operator()(Query query) const {
    for (QueryItem& item : query.items)
      std::visit([&](auto& sought) { sought = (*this)(sought); }, item.sought);
    return query;
  }

  Number operator()(const Number& number) const { return number; }
  Choice operator()(const Choice& choice) const { return choice; }
  Design operator()(const Design& design) const { return design; }

 private:
  template <class Cell>
  [[nodiscard]] std::map<Symbol, Cell> with_other_keys(const std::map<Symbol, Cell>& row) const {
    std::map<Symbol, Cell> other;
    for (const auto& [symbol, cell] : row) {
      if (!other.emplace((*this)(symbol), cell).second) throw SymbolsMerge{};
    }
    return other;
  }

  const Letters& letters_;
};

}  // namespace

std::optional<Value> relettered(const Value& value, const Letters& letters) {
  try {
    return std::visit([&](const auto& kind) { return Value(Reletterer(letters)(kind)); }, value);
  } catch (const SymbolsMerge&) {
    return std::nullopt;
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace trellis::grader
