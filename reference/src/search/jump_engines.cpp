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
    if (own != 0) dfa.set_next(state.parent, state.symbol, own);
  }
  return dfa;
}

// `reader` reads a window, and `shift(state, symbol)` says how far that moves where it fails.
// Its states keep their numbers.
JumpAutomaton leftward(const Dfa& reader, int first_window, const auto& shift) {
  JumpAutomaton automaton{reader.start(), {}, std::vector<SymbolTable<Jump>>(reader.size())};
  for (State state = 0; state < reader.size(); ++state) {
    if (reader.is_final(state) && state != reader.start()) {
      automaton.finals.insert(state);
      continue;
    }
    for (const Symbol symbol : reader.alphabet() + other_symbol) {
      State to = reader.next(state, symbol);
      // The empty word is no match, so a start that is final has a twin to stop in.
      if (to == reader.start() && reader.is_final(to)) to = reader.size();
      jump_on(automaton.next[state], symbol) =
          to == nowhere ? Jump{reader.start(), shift(state, symbol)} : Jump{to, -1};
    }
  }
  if (reader.is_final(reader.start())) {
    automaton.finals.insert(automaton.size());
    automaton.next.emplace_back();
  }
  if (first_window > 1) {
    automaton.start = automaton.size();
    automaton.next.push_back({{}, {reader.start(), first_window - 1}});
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
    if (dfa.is_final(state)) automaton.finals.insert(state);
    for (const Symbol symbol : dfa.is_final(state) ? Word() : dfa.alphabet()) {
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

// Once a symbol has matched, that under the window's end is known to be the pattern's last.
JumpAutomaton horspool_jumps(WordView pattern) {
  const ShiftTable shifts = horspool_shifts(pattern);
  return leftward(pattern, [&](int matched, Symbol symbol) {
    return shifts[matched == 0 ? symbol : pattern.back()];
  });
}

// A failure jumps by 1 into a state that looks at the symbol there, and makes the rest of the
// shift.
JumpAutomaton sunday_jumps(WordView pattern) {
  const ShiftTable shifts = sunday_shifts(pattern);
  JumpAutomaton automaton = leftward(pattern, [](int, Symbol) { return 1; });
  SymbolTable<Jump> look;
  for (const Symbol symbol : alphabet_of(pattern) + other_symbol) {
    jump_on(look, symbol) = shifts[symbol] == 1 ? Jump{1, -1} : Jump{0, shifts[symbol] - 1};
    for (State matched = 0; matched < length(pattern); ++matched) {
      if (Jump& jump = jump_on(automaton.next[matched], symbol); jump.move == 1)
        jump.state = automaton.size();
    }
  }
  automaton.next.push_back(look);
  return automaton;
}

JumpAutomaton boyer_moore_jumps(WordView pattern) {
  const BoyerMoore tables = boyer_moore_tables(pattern);
  return leftward(pattern,
                  [&](int matched, Symbol symbol) { return tables.shift(matched, symbol); });
}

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
