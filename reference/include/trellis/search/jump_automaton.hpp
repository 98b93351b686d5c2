// The two-way jump automaton, 2DFAS: one model for the searches of both directions. It has a head
// that reads, and a mark where the last jump landed. The move -1 takes the head one to the left.
// A move m ≥ 1 takes both to m right of the mark, but not further than just past the text.
#pragma once

#include <optional>
#include "trellis/automata/state.hpp"
#include "trellis/search/window.hpp"

namespace trellis {

struct Jump {
  State state = nowhere;
  int move = 0;  // 0 for no transition
};

// Left of the text it reads `other_symbol`.
struct JumpAutomaton {
  State start = 0;
  StateSet finals;
  std::vector<SymbolTable<Jump>> next;

  [[nodiscard]] int size() const { return static_cast<int>(next.size()); }
};

struct Configuration {
  State state = 0;
  int head = 1;  // the position of the symbol to be read
  int mark = 1;
  bool operator==(const Configuration&) const = default;
};

struct EndlessRun : std::invalid_argument {
  EndlessRun()
      : invalid_argument("the run never ends: it goes on to the left of the text for ever") {}
};

// Nothing where the run stops: in a final state, past the text, or for want of a transition.
std::optional<Configuration> next_configuration(const JumpAutomaton& automaton, WordView text,
                                                const Configuration& now);

// From the start, with head and mark on the first symbol. Throws EndlessRun, or LimitExceeded past
// a million configurations.
std::vector<Configuration> jump_run(const JumpAutomaton& automaton, WordView text);

// If the run has come to a final state: where the mark stood as it read its last symbol.
std::optional<int> match_end(const JumpAutomaton& automaton, const std::vector<Configuration>& run);

}  // namespace trellis
