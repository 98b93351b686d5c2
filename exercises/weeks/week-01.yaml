format: 2
title: "Week 1: Finite automata"
seed: change me    # to a secret of your own, before you hand anything out
tasks:
  - {bank: ends-in-01, points: 2}
  - {bank: no-two-zeros, points: 2}
  - {bank: even-and-even, points: 2}
  - {bank: multiples-of-3, points: 2}
  - {bank: times-of-day, points: 2}
  - {id: own-design-automaton, exercise: design-automaton, answer: written, input: personal, points: 3}
