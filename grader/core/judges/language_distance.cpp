#include "judges/language_distance.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "trellis/automata/epsilon_closure.hpp"
#include "trellis/automata/inclusion.hpp"
#include "trellis/automata/minimize.hpp"
#include "trellis/automata/nfa_run.hpp"
#include "trellis/automata/subset_construction.hpp"

namespace trellis::grader {
namespace {

// The subsets of an NFA, numbered as they are met.
class LazyDfa {
 public:
  explicit LazyDfa(const Nfa& nfa) : nfa_(nfa) { number(epsilon_closure(nfa, nfa.start)); }

  [[nodiscard]] bool is_final(State state) const { return any_final(nfa_, *subsets_[state]); }
  [[nodiscard]] std::size_t weight() const { return weight_; }

  State next(State from, Symbol symbol) {
    const auto [entry, is_new] = next_.try_emplace({from, symbol});
    if (is_new)
      entry->second =
          number(epsilon_closure_of_set(nfa_, successors(nfa_, *subsets_[from], symbol)));
    return entry->second;
  }

 private:
  State number(StateSet subset) {
    weight_ += 1 + subset.size();
    const auto [entry, is_new] = numbers_.try_emplace(std::move(subset), subsets_.size());
    if (is_new) subsets_.push_back(&entry->first);
    return entry->second;
  }

  const Nfa& nfa_;
  std::map<StateSet, State> numbers_;
  std::vector<const StateSet*> subsets_;
  std::map<std::pair<State, Symbol>, State> next_;
  std::size_t weight_ = 0;
};

struct MeanShare {
  double sum = 0;
  int lengths = 0;

  void add(double part, double whole) {
    if (whole == 0) return;
    sum += part / whole;
    ++lengths;
  }
  [[nodiscard]] double mean() const { return lengths == 0 ? 0 : sum / lengths; }
};

// An edit can mend a misjudged word only if it touches that word's run, so the search tries just
// those. It remembers the words, which rule most automata out without a full comparison.
class Mender {
 public:
  Mender(const Nfa& target, const Automaton& answer, AutomatonClass kind,
         const std::function<bool(const Nfa&)>& will_do)
      : target_(target), nfa_(answer.nfa), names_(answer.names), kind_(kind), will_do_(will_do) {}

  bool mend(int edits) {
    if (--tries_left_ < 0) throw LimitExceeded("too many tries");
    const std::optional<Verdict> wrong = misjudged();
    if (!wrong) {
      mended_ = nfa_;
      std::ranges::for_each(mended_.next, [](auto& row) {
        std::erase_if(row, [](const auto& cell) { return cell.second.empty(); });
      });
      return !will_do_ || will_do_(mended_);
    }
    if (edits == 0) return false;
    const auto& [word, is_wanted] = *wrong;
    const std::vector<StateSet> sets = active_sets(nfa_, word);
    std::set<std::pair<State, Symbol>> cells;
    for (std::size_t i = 0; i < sets.size(); ++i) {
      for (const State state : sets[i]) {
        if (i < word.size()) cells.emplace(state, word[i]);
        if (kind_ == AutomatonClass::EpsilonNfa || !nfa_.epsilon[state].empty())
          cells.emplace(state, epsilon_column);
      }
    }
    for (const State state : sets.back()) {
      if (try_set(nfa_.finals, toggled(nfa_.finals, state), edits))
        return found("whether state " + names_[state] + " is final");
    }
    for (const auto& [state, column] : cells) {
      if (!try_cell(state, column, is_wanted, edits)) continue;
      return found(fmt::format("state {} on {}", names_[state],
                               column == epsilon_column ? "ε" : symbol_text(column)));
    }
    return try_starts(edits) && found("which state is the start");
  }

  [[nodiscard]] Mending mending() const { return {places_, mended_}; }

 private:
  using Verdict = std::pair<Word, bool>;

  static StateSet toggled(StateSet states, State state) {
    if (states.erase(state) == 0) states.insert(state);
    return states;
  }

  std::optional<Verdict> misjudged() {
    for (const Verdict& known : known_) {
      if (accepts(nfa_, known.first) != known.second) return known;
    }
    tries_left_ -= 100;
    const std::optional<Word> word = shortest_difference(target_, nfa_, max_comparison_steps / 20);
    if (!word) return std::nullopt;
    return known_.emplace_back(*word, accepts(target_, *word));
  }

  bool try_set(StateSet& place, StateSet changed, int edits) {
    place.swap(changed);
    const bool mended = mend(edits - 1);
    place.swap(changed);
    return mended;
  }

  bool try_cell(State from, Symbol column, bool is_wanted, int edits) {
    StateSet& cell = column == epsilon_column ? nfa_.epsilon[from] : nfa_.next[from][column];
    const StateSet targets = cell;
    const bool may_add = is_wanted && (targets.empty() || kind_ != AutomatonClass::Dfa);
    for (State to = 0; to < nfa_.size(); ++to) {
      const bool is_there = targets.contains(to);
      if ((is_there ? !is_wanted : may_add) && try_set(cell, toggled(targets, to), edits))
        return true;
      for (const State old : targets) {
        if (!is_there && try_set(cell, toggled(toggled(targets, old), to), edits)) return true;
      }
    }
    return false;
  }

  bool try_starts(int edits) {
    const State start = nfa_.start;
    bool mended = false;
    for (State state = 0; state < nfa_.size() && !mended; ++state) {
      nfa_.start = state;
      mended = state != start && mend(edits - 1);
    }
    nfa_.start = start;
    return mended;
  }

  bool found(std::string place) {
    places_.insert(places_.begin(), std::move(place));
    return true;
  }

  const Nfa& target_;
  Nfa nfa_;
  const Strings& names_;
  AutomatonClass kind_;
  const std::function<bool(const Nfa&)>& will_do_;
  std::vector<Verdict> known_;
  Strings places_;
  Nfa mended_;
  int tries_left_ = 30'000;
};

}  // namespace

Nfa over_alphabet(const Nfa& nfa, const Word& alphabet) {
  Nfa result = nfa;
  std::erase(result.alphabet, other_symbol);
  for (const Symbol symbol : alphabet) {
    if (result.alphabet.find(symbol) == Word::npos) result.alphabet += symbol;
  }
  for (State state = 0; state < nfa.size(); ++state) {
    result.next[state].clear();
    for (const Symbol symbol : result.alphabet) {
      StateSet targets = successors(nfa, {state}, symbol);
      if (!targets.empty()) result.next[state][symbol] = std::move(targets);
    }
  }
  return result;
}

double word_credit(const Nfa& target, const Nfa& answer, int longest) {
  constexpr std::size_t max_work = 1'000'000;
  LazyDfa right(target);
  LazyDfa given(answer);
  MeanShare missed;
  MeanShare let_in;
  std::size_t work = 0;
  // The share of the words of the current length that lead to each pair of states.
  std::map<std::pair<State, State>, double> shares{{{0, 0}, 1.0}};
  for (int symbols = 0; symbols <= longest && work + right.weight() + given.weight() < max_work;
       ++symbols) {
    std::map<std::pair<bool, bool>, double> judged;  // by whether they are wanted, and accepted
    std::map<std::pair<State, State>, double> next;
    for (const auto& [pair, share] : shares) {
      judged[{right.is_final(pair.first), given.is_final(pair.second)}] += share;
      for (const Symbol symbol : target.alphabet) {
        if (++work + right.weight() + given.weight() >= max_work) break;
        next[{right.next(pair.first, symbol), given.next(pair.second, symbol)}] +=
            share / length(target.alphabet);
      }
    }
    missed.add(judged[{true, false}], judged[{true, false}] + judged[{true, true}]);
    let_in.add(judged[{false, true}], judged[{false, true}] + judged[{false, false}]);
    shares = std::move(next);
  }
  if (missed.lengths == 0 || let_in.lengths == 0) return 0;
  return std::max(0.0, 1 - missed.mean() - let_in.mean());
}

std::optional<Mending> fewest_edits(const Nfa& target, const Automaton& answer, AutomatonClass kind,
                                    int most, const std::function<bool(const Nfa&)>& will_do) {
  constexpr int max_states = 60;
  if (answer.nfa.size() > max_states) return std::nullopt;
  Mender mender(target, answer, kind, will_do);
  try {
    for (int edits = 1; edits <= most; ++edits) {
      if (mender.mend(edits)) return mender.mending();
    }
  } catch (const LimitExceeded&) {
    // The other measure decides.
  }
  return std::nullopt;
}

StateSet possible_finals(Nfa nfa, const Nfa& target) {
  StateSet finals;
  for (State state = 0; state < nfa.size(); ++state) {
    nfa.finals = {state};
    if (!shortest_word_outside(nfa, target, max_comparison_steps / 100)) finals.insert(state);
  }
  return finals;
}

std::optional<Dfa> minimal_dfa(const Nfa& nfa, int max_states) {
  try {
    return minimize(determinize(nfa, max_states).dfa);
  } catch (const LimitExceeded&) {
    return std::nullopt;
  }
}

std::string language_likeness(const Nfa& nfa, const Word& alphabet) {
  constexpr int max_states = 500;
  Nfa ordered = over_alphabet(nfa, alphabet);
  ordered.alphabet = alphabet_of(ordered.alphabet);
  const std::optional<Dfa> minimal = minimal_dfa(ordered, max_states);
  std::string text;
  for (State state = 0; minimal && state < minimal->size(); ++state) {
    text += minimal->is_final(state) ? '*' : ' ';
    for (const Symbol symbol : minimal->alphabet())
      text += fmt::format("{}:{},", static_cast<unsigned>(symbol), minimal->next(state, symbol));
  }
  return text;
}

// Breadth first. No subset lies on more than `count` of the first words at one place.
std::vector<Word> sample_words(const Nfa& nfa, const Word& alphabet, bool belong,
                               std::size_t count) {
  constexpr std::size_t max_work = 200'000;
  LazyDfa dfa(nfa);
  std::vector<std::pair<Word, State>> queue{{Word(), 0}};
  std::map<State, std::size_t> visits;
  std::vector<Word> words;
  for (std::size_t i = 0; i < queue.size() && words.size() < count; ++i) {
    const auto [word, state] = queue[i];
    if (dfa.is_final(state) == belong) words.push_back(word);
    if (dfa.weight() > max_work) continue;
    for (const Symbol symbol : alphabet_of(alphabet)) {
      if (const State next = dfa.next(state, symbol); ++visits[next] <= count)
        queue.emplace_back(word + symbol, next);
    }
  }
  return words;
}

Nfa without_dead_state(const Dfa& minimal) {
  const auto is_dead = [&](State state) {
    return !minimal.is_final(state) && std::ranges::all_of(minimal.alphabet(), [&](Symbol symbol) {
      return minimal.next(state, symbol) == state;
    });
  };
  for (State state = 1; state < minimal.size(); ++state) {
    if (is_dead(state)) return without_states(as_nfa(minimal), state, 1, nowhere);
  }
  return as_nfa(minimal);
}

}  // namespace trellis::grader
