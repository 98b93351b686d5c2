// A search becomes a jump automaton once all that it remembers fits into a state. From left to
// right, that is a DFA. From right to left, it is a DFA that reads one window, together with a
// shift for each place where that can fail. Those searches differ only in these two things.
#include "trellis/search/jump_engines.hpp"

#include <algorithm>

#include "trellis/automata/explore.hpp"
#include "trellis/search/aho_corasick.hpp"
#include "trellis/search/bmh.hpp"
#include "trellis/search/boyer_moore.hpp"
#include "trellis/search/commentz_walter.hpp"
#include "trellis/search/horspool.hpp"
#include "trellis/search/kmp.hpp"
#include "trellis/search/sunday.hpp"

namespace trellis {
namespace {

Jump& jump_on(SymbolTable<Jump>& row, Symbol symbol) {
  return symbol == other_symbol ? row.other : row.own[symbol];
}

Word symbols_of(const std::vector<Word>& words) {
  Word symbols;
  for (const Word& word : words) symbols += word;
  return alphabet_of(symbols);
}

// The states are those of the trie of the reversed patterns. With one pattern, state j has matched
// j symbols.
Dfa backward_reader(std::vector<Word> patterns) {
  for (Word& pattern : patterns) pattern = reversed(pattern);
  Dfa dfa(symbols_of(patterns));
  for (const TrieState& state : trie_of(patterns)) {
    const State own = dfa.add_state(state.final);
    // The trie is numbered breadth-first, so the parent is there already.
    if (own != 0) dfa.set_next(state.parent, state.symbol, own);
  }
  return dfa;
}

// `reader` reads a window, and `shift(state, symbol)` says how far that moves where it fails.
// Its states keep their numbers.
JumpAutomaton leftward(const Dfa& reader, int first_window, const auto& shift) {
  JumpAutomaton automaton{reader.start(), {}, std::vector<SymbolTable<Jump>>(reader.size())};
  // The empty word is no match, so the start never stops the run. If it is final, the edges into
  // it go to a final twin instead.
  const bool needs_twin = reader.is_final(reader.start());
  const State twin = reader.size();
  if (needs_twin) {
    automaton.next.emplace_back();
    automaton.finals.insert(twin);
  }

  const auto jump_from = [&](State state, Symbol symbol) -> Jump {
    const State to = reader.next(state, symbol);
    if (to == nowhere) return {reader.start(), shift(state, symbol)};  // on to the next window
    if (needs_twin && to == reader.start()) return {twin, -1};
    return {to, -1};
  };
  for (State state = 0; state < reader.size(); ++state) {
    if (reader.is_final(state) && state != reader.start()) {
      automaton.finals.insert(state);  // the run stops here, so the state needs no row
      continue;
    }
    for (const Symbol symbol : reader.alphabet() + other_symbol)
      jump_on(automaton.next[state], symbol) = jump_from(state, symbol);
  }

  // A run begins on the first symbol. A new start jumps from there to the first window's end,
  // whatever it reads.
  if (first_window > 1) {
    automaton.start = automaton.size();
    automaton.next.push_back({.own = {}, .other = {reader.start(), first_window - 1}});
  }
  return automaton;
}

JumpAutomaton leftward(WordView pattern, const auto& shift) {
  return leftward(backward_reader({Word(pattern)}), length(pattern), shift);
}

}  // namespace

JumpAutomaton dfa_jumps(const Dfa& dfa) {
  JumpAutomaton automaton{dfa.start(), {}, std::vector<SymbolTable<Jump>>(dfa.size())};
  for (State state = 0; state < dfa.size(); ++state) {
    if (dfa.is_final(state)) {
      automaton.finals.insert(state);  // the run stops here, so the state needs no row
      continue;
    }
    for (const Symbol symbol : dfa.alphabet()) {
      const State to = dfa.next(state, symbol);
      jump_on(automaton.next[state], symbol) = {to, to == nowhere ? 0 : 1};
    }
  }
  return automaton;
}

// There is no move 0, so the falls from border to border are worked out beforehand.
JumpAutomaton kmp_jumps(WordView pattern) {
  const std::vector<int> border = borders(pattern);
  const auto step = [&](int matched, Symbol symbol) {
    return kmp_step(pattern, border, matched, symbol);
  };
  const auto is_final = [&](int matched) { return matched == length(pattern); };
  return dfa_jumps(explore(alphabet_of(pattern) + other_symbol, 0, step, is_final).dfa);
}

// Likewise for the failure links.
JumpAutomaton aho_corasick_jumps(const std::vector<Word>& keywords) {
  const AhoCorasick machine = aho_corasick(keywords);
  const auto step = [&](State state, Symbol symbol) { return ac_step(machine, state, symbol); };
  const auto is_final = [&](State state) { return !machine.output[state].empty(); };
  return dfa_jumps(explore(symbols_of(keywords) + other_symbol, 0, step, is_final).dfa);
}

JumpAutomaton bmh_jumps(WordView pattern) {
  const BmhTable shifts = bmh_shifts(pattern);
  return leftward(pattern, [&](int matched, Symbol symbol) { return shifts[symbol][matched]; });
}

// The shift depends on the symbol under the window's end, which the head may have left behind. But
// it only leaves that symbol if it matched, and then it is the pattern's last.
JumpAutomaton horspool_jumps(WordView pattern) {
  const ShiftTable shifts = horspool_shifts(pattern);
  return leftward(pattern, [&](int matched, Symbol symbol) {
    return shifts[matched == 0 ? symbol : pattern.back()];
  });
}

// The shift depends on the symbol after the window, and only a jump can take the head there. So a
// failure jumps by 1 into a state that looks at that symbol, and makes the rest of the shift.
JumpAutomaton sunday_jumps(WordView pattern) {
  const ShiftTable shifts = sunday_shifts(pattern);
  const Word symbols = alphabet_of(pattern) + other_symbol;
  JumpAutomaton automaton = leftward(pattern, [](int, Symbol) { return 1; });

  const State looking = automaton.size();
  for (State matched = 0; matched < length(pattern); ++matched) {
    for (const Symbol symbol : symbols) {
      Jump& jump = jump_on(automaton.next[matched], symbol);
      const bool is_failure = jump.move == 1;
      if (is_failure) jump.state = looking;
    }
  }

  SymbolTable<Jump>& row = automaton.next.emplace_back();
  for (const Symbol symbol : symbols) {
    const int rest = shifts[symbol] - 1;
    // There is no move 0. But with no rest, the window is in place and this symbol is the pattern's
    // last, so the comparison goes on with one symbol matched.
    jump_on(row, symbol) =
        rest == 0 ? Jump{.state = 1, .move = -1} : Jump{.state = 0, .move = rest};
  }
  return automaton;
}

JumpAutomaton boyer_moore_jumps(WordView pattern) {
  const BoyerMoore tables = boyer_moore_tables(pattern);
  return leftward(pattern,
                  [&](int matched, Symbol symbol) { return tables.shift(matched, symbol); });
}

// Both tries come from trie_of() on the same words, so their states have the same numbers.
JumpAutomaton commentz_walter_jumps(const std::vector<Word>& patterns) {
  const CwTrie trie = cw_trie(patterns);
  return leftward(backward_reader(patterns), trie.lmin, [&](State state, Symbol symbol) {
    return cw_shift(trie, trie.states[state], symbol);
  });
}

JumpAutomaton buczilowski_jumps(const BucTable& table) {
  return leftward(table.dfa, table.lmin,
                  [&](State state, Symbol symbol) { return table.shifts[state][symbol]; });
}

}  // namespace trellis
