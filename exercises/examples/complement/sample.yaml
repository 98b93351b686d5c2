format: 1
exercise: complement
cases:
  - name: an even number of a
    input: {automaton: {alphabet: [a, b], start: 0, final: [0], table: {0: {a: 1, b: 0}, 1: {a: 0, b: 1}}}}
    expect: {alphabet: [a, b], start: 0, final: [1], table: {0: {a: 1, b: 0}, 1: {a: 0, b: 1}}}
  - name: just the word ab
    input: {automaton: {alphabet: [a, b], start: 0, final: [2], table: {0: {a: 1}, 1: {b: 2}, 2: {}}}}
  - name: no word at all
    input: {automaton: {alphabet: [a, b], start: 0, final: [], table: {0: {a: 0}}}}
  - name: a start other than 0
    input: {automaton: {alphabet: [a, b], start: 1, final: [0], table: {0: {a: 0}, 1: {a: 1, b: 0}}}}
