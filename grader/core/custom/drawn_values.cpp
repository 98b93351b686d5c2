// A value is often made from those before it: a word that the automaton accepts, a text that holds
// the pattern, a DFA that is nearly the first. Unrelated ones would nearly always have one answer.
#include "catalogue/automata/automaton_cases.hpp"
#include "catalogue/search/search_cases.hpp"
#include "custom/custom_input.hpp"
#include "trellis/automata/epsilon_closure.hpp"
#include "trellis/automata/nfa_run.hpp"
#include "trellis/regex/thompson.hpp"

namespace trellis::grader {
namespace {

class ValueDrawer {
 public:
  ValueDrawer(Random& random, Group group, int number)
      : random_(random),
        group_(group),
        number_(number),
        alphabet_(random.alphabet(group == Group::Edge ? 1 : 2, number % 3 == 2 ? 3 : 2)) {}

  Field draw(const InputSlot& slot) {
    switch (slot.kind) {
      case InputKind::Word:
        return {slot.key, words_.emplace_back(word())};
      case InputKind::Pattern:
        return {slot.key, Pattern{words_.emplace_back(pattern())}};
      case InputKind::Words:
        return {slot.key, patterns()};
      case InputKind::Number:
        return {slot.key, Number{number(slot), slot.least, slot.most}};
      case InputKind::Nfa:
        return {slot.key, numbered(languages_.emplace_back(nfa()))};
      case InputKind::Regex:
        return {slot.key, regex()};
      default:
        return {slot.key, Deterministic{numbered(
                              languages_.emplace_back(dfa(slot.kind == InputKind::CompleteDfa)))}};
    }
  }

 private:
  int sized(Bounds edge, Bounds small, Bounds large) {
    const Bounds usual = group_ == Group::Edge ? edge : small;
    const Bounds bounds = group_ == Group::Large ? large : usual;
    return random_.between(bounds.least, bounds.most);
  }

  int number(const InputSlot& slot) {
    const int near = std::min(slot.most - slot.least, 12);
    if (group_ == Group::Edge && random_.percent(25)) return slot.most;
    return slot.least + sized({0, std::min(near, 1)},
                              {0, random_.percent(70) ? near : slot.most - slot.least},
                              {(slot.most - slot.least) / 2, slot.most - slot.least});
  }

  // It keeps some state alive where it can, and ends where it was last accepted.
  Word word_of(const Nfa& nfa, int size) {
    Word word;
    std::size_t accepted = Word::npos;
    for (StateSet active = active_sets(nfa, word).back(); length(word) <= size;) {
      if (any_final(nfa, active)) accepted = word.size();
      word += random_.symbol(alphabet_);
      for (int retries = 3; retries > 0 && successors(nfa, active, word.back()).empty(); --retries)
        word.back() = random_.symbol(alphabet_);
      active = epsilon_closure_of_set(nfa, successors(nfa, active, word.back()));
    }
    return word.substr(0, accepted);
  }

  Word nearly(Word word) {
    if (word.empty() || random_.percent(30)) return word;
    const int at = random_.below(length(word));
    const int edit = random_.below(4);
    if (edit == 0) return word.erase(at, 1);
    if (edit == 1) return word.substr(at) + word.substr(0, at);
    return word.replace(at, edit == 2 ? 1 : 0, 1, random_.symbol(alphabet_));
  }

  Word word() {
    const int size = sized({0, 2}, {1, 12}, {100, 200});
    if (!languages_.empty() && random_.percent(60)) return word_of(languages_.back(), size);
    std::vector<Word> pieces = words_;
    std::erase(pieces, Word());
    const int way = random_.below(10);
    if (!pieces.empty() && way < 2) return nearly(pieces.back());
    if (!pieces.empty() && way < 7)
      return text_around(random_, pieces, alphabet_, size + std::min(length(pieces.back()), 8));
    const Word half = random_.word(alphabet_, (size + 1) / 2, (size + 1) / 2);
    const int form = random_.below(6);
    if (form == 0) return half + Word(half.rbegin() + size % 2, half.rend());
    if (form == 1) return half + half.substr(0, size / 2);
    return half + random_.word(alphabet_, size / 2, size / 2);
  }

  Word pattern() {
    const int size = sized({1, 2}, {1, 5}, {8, 30});
    return random_.word(alphabet_, size, size);
  }

  Patterns patterns() {
    Patterns all{{pattern()}};
    for (int more = sized({0, 1}, {0, 4}, {10, 20}); more > 0; --more) {
      const Word known = all.words[random_.below(static_cast<int>(all.words.size()))];
      const Word tail = random_.word(alphabet_, 0, 2);
      add_pattern(all, random_.percent(50) ? pattern() : known.substr(random_.below(2)) + tail);
    }
    words_.insert(words_.end(), all.words.begin(), all.words.end());
    return all;
  }

  // At the edge, some have no final state, and some no other.
  Nfa at_the_edge(Nfa nfa) {
    const int way = group_ == Group::Edge ? random_.below(6) : -1;
    if (way == 0) nfa.finals.clear();
    for (State state = 0; state < nfa.size() && way == 1; ++state) nfa.finals.insert(state);
    if (way == 2) nfa.finals.insert(add_unreachable_state(nfa));
    return random_.percent(50) ? shuffled(random_, nfa) : nfa;
  }

  State add_unreachable_state(Nfa& nfa) const {
    const State state = nfa.add_state();
    nfa.add_edges(state, alphabet_, nfa.start);
    return state;
  }

  // The same language, or nearly.
  Nfa variant_of(Nfa nfa) {
    const int twins = is_deterministic(nfa) ? random_.between(0, 2) : 0;
    nfa = with_twins(random_, nfa, twins);
    const State where = random_.below(nfa.size());
    const int damage = random_.below(4);
    if (damage == 0 && nfa.finals.erase(where) == 0) nfa.finals.insert(where);
    const Symbol symbol = random_.symbol(alphabet_);
    if (damage == 1) nfa.next[where][symbol] = {random_.below(nfa.size())};
    return shuffled(random_, nfa);
  }

  Nfa dfa(bool is_complete) {
    std::optional<Nfa>& first = is_complete ? first_complete_ : first_dfa_;
    if (first && random_.percent(30)) return variant_of(*first);
    const int states = sized({1, 2}, {2, 5}, {12, 20});
    first = at_the_edge(
        random_dfa(random_, alphabet_, states, is_complete || number_ % 2 == 0 ? 0 : 20));
    return *first;
  }

  // No large one is so large that its subsets would be too many.
  Nfa nfa() {
    if (first_nfa_ && random_.percent(30)) return variant_of(*first_nfa_);
    NfaShape shape{.states = sized({1, 3}, {2, 6}, {8, 10})};
    shape.edges = random_.between(shape.states - 1, 2 * shape.states + 1);
    if (random_.percent(60)) shape.epsilon_edges = random_.between(1, shape.states);
    first_nfa_ = at_the_edge(random_nfa(random_, alphabet_, shape));
    return *first_nfa_;
  }

  Expression regex() {
    const int size = sized({1, 4}, {3, 12}, {25, 40});
    Regex regex = random_regex(random_, alphabet_, size, group_ == Group::Edge ? 40 : 8);
    if (first_regex_ && random_.percent(30))
      regex = Regex::union_of(random_.percent(50) ? regex : *first_regex_, *first_regex_);
    first_regex_ = regex;
    languages_.push_back(thompson(regex, alphabet_));
    return {regex, alphabet_of(regex)};
  }

  Random& random_;
  Group group_;
  int number_;
  Word alphabet_;
  std::vector<Word> words_;
  std::vector<Nfa> languages_;
  std::optional<Nfa> first_dfa_;
  std::optional<Nfa> first_complete_;
  std::optional<Nfa> first_nfa_;
  std::optional<Regex> first_regex_;
};

}  // namespace

std::vector<Field> drawn_values(const std::vector<InputSlot>& slots, Random& random, Group group,
                                int number) {
  ValueDrawer drawer(random, group, number);
  std::vector<Field> fields;
  // Words last, so that they can suit the other values in whichever order those stand.
  for (const bool are_words : {false, true}) {
    for (const InputSlot& slot : slots) {
      if ((slot.kind == InputKind::Word) == are_words) fields.push_back(drawer.draw(slot));
    }
  }
  return fields;
}

}  // namespace trellis::grader
