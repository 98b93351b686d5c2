#include <algorithm>

#include "guesses/guesses.hpp"
#include "proofs/trial_answers.hpp"

namespace trellis::grader {
namespace {

class RandomWriter {
 public:
  RandomWriter(const Input& input, int size, Random& random)
      : input_(input), size_(size), random_(random), lengths_(lengths_in(input)) {}

  using Maybe = std::optional<Answer>;

  Maybe operator()(const Scalar& scalar) {
    if (scalar.value.truth()) return Scalar{scalar.name, random_.percent(50)};
    return Scalar{scalar.name, random_.between(0, 2 * scalar.value.number().value_or(0) + 2)};
  }

  // A word is that of any cell of the right table, which is more than a guesser knows.
  Maybe operator()(Table table) {
    Items values = table.other.value_or(Items{});
    for (const Table::Row& row : table.rows)
      values.insert(values.end(), row.cells.begin(), row.cells.end());
    const auto scramble = [&](Items& cells) {
      for (Item& cell : cells) cell = like(values[random_.below(static_cast<int>(values.size()))]);
    };
    if (values.empty() || values[0].classes()) return std::nullopt;
    for (Table::Row& row : table.rows) scramble(row.cells);
    if (table.other) scramble(*table.other);
    return table;
  }

  Maybe operator()(List list) {
    if (list.entry.empty()) {
      list.items.clear();
      for (const int position : positions(size_))
        list.items.push_back(input_.has("k") ? Item(Item::EndAtDistance{position, random_.below(2)})
                                             : Item(position));
      return list;
    }
    const Word alphabet = all_but(input_.alphabet(), other_symbol);
    for (Item& item : list.items)
      item = item.number()
                 ? Item(random_.below(size_ + 1))
                 : Item(word_text(random_.word(alphabet, 0, alphabet.empty() ? 0 : size_)));
    return list;
  }

  Maybe operator()(const Matches& /*right*/) { return Matches{matches()}; }

  Maybe operator()(const Search& right) {
    Search search{{}, matches()};
    for (int window = right.windows.empty() ? 1 : right.windows[0]; window <= lengths_.n;
         window += random_.between(1, size_))
      search.windows.push_back(window);
    return search;
  }

  Maybe operator()(EditScript script) {
    for (Edit& edit : script) edit = static_cast<Edit>(random_.below(4));
    return script;
  }

  Maybe operator()(const Witness& /*right*/) {
    return input_.alphabet().empty() ? Witness{}
                                     : Witness{random_.word(input_.alphabet(), size_, size_ + 2)};
  }

  Maybe operator()(const Regex& /*right*/) {
    const Word alphabet = all_but(input_.alphabet(), other_symbol);
    return alphabet.empty() ? Regex() : random_regex(random_, alphabet, 2 * size_, 0);
  }

  Maybe operator()(const Automaton& right) {
    return numbered(as_nfa(random_dfa(right.nfa.alphabet, size_)));
  }

  Maybe operator()(const Trellis& right) {
    return Trellis{as_nfa(random_dfa(right.nfa.alphabet, size_)), std::vector<int>(size_), {}};
  }

  Maybe operator()(const LabelledNfa& /*right*/) { return std::nullopt; }

  // The start is right, and each other state is any one or two of the NFA's, or any small regex.
  Maybe operator()(const SubsetDfa& right) {
    SubsetDfa guess{random_dfa(right.dfa.alphabet(), size_), {right.labels[0]}};
    const int states = input_.has("automaton") ? input_.automaton().nfa.size() : 2;
    while (std::ssize(guess.labels) < size_) {
      const State first = random_.below(states);
      guess.labels.push_back({first, random_.below(states)});
    }
    return guess;
  }

  Maybe operator()(const DerivativeDfa& right) {
    DerivativeDfa guess{random_dfa(right.dfa.alphabet(), size_), {right.labels[0]}};
    while (std::ssize(guess.labels) < size_)
      guess.labels.push_back(std::get<Regex>(*(*this)(Regex())));
    return guess;
  }

 private:
  // Numbers, sets and bits are drawn afresh.
  Item like(const Item& value) {
    if (value.number()) return random_.below(size_ + 2);
    if (value.members()) {
      StateSet states;
      const int count = input_.has("automaton") ? input_.automaton().nfa.size() : lengths_.m + 1;
      for (int i = random_.below(size_) + 1; i > 0; --i) states.insert(random_.below(count));
      if (!input_.has("automaton")) states.erase(0);
      return {states, subset_text(input_, states)};
    }
    std::string bits = value.text();
    if (bits.size() < 2 || bits.find_first_not_of("01") != npos) return value;
    for (char& bit : bits) bit = random_.percent(50) ? '1' : '0';
    return bits;
  }

  std::set<int> positions(int count) {
    std::set<int> drawn;
    for (int i = 0; i < count && lengths_.n > 0; ++i) drawn.insert(random_.between(1, lengths_.n));
    return drawn;
  }

  std::vector<Match> matches() {
    std::vector<Match> all;
    for (const int end : positions(size_)) {
      const std::vector<Word> patterns =
          input_.has("patterns") ? input_.patterns().words : std::vector{Word()};
      all.push_back({end, patterns[random_.below(static_cast<int>(patterns.size()))]});
    }
    return all;
  }

  Dfa random_dfa(const Word& alphabet, int states) {
    Dfa dfa(alphabet);
    for (State state = 0; state < states; ++state) dfa.add_state(random_.percent(40));
    dfa.set_final(random_.below(states), true);
    for (State state = 0; state < states; ++state) {
      for (const Symbol symbol : alphabet) dfa.set_next(state, symbol, random_.below(states));
    }
    return dfa;
  }

  const Input& input_;
  int size_;
  Random& random_;
  Lengths lengths_;
};

}  // namespace

std::optional<Answer> drawn_at_random(const Input& input, const Answer& right, int size,
                                      Random& random) {
  return std::visit(RandomWriter(input, size, random), right);
}

}  // namespace trellis::grader
