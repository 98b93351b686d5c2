format: 1
title: The complement of a DFA
input: {automaton: dfa}
parts:
  - {function: complement, judge: same-language}
mistakes:
  not-completed:
    title: swapping the final states of a DFA that lacks transitions
    hint: A word on which the DFA gets stuck is rejected, so the complement has to accept it.
  sink-without-loops:
    title: giving the new state no transitions of its own
    hint: A word that has left the old DFA may go on for any number of symbols.
