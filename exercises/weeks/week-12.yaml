format: 2
title: "Week 12: Right to left for many patterns, and jump automata"
seed: change me    # to a secret of your own, before you hand anything out
tasks:
  - {id: own-commentz-walter, exercise: commentz-walter, answer: written, input: personal, points: 3}
  - {id: own-buczilowski, exercise: buczilowski, answer: written, input: personal, points: 3}
  - {exercise: commentz-walter, points: 5}
  - {exercise: buczilowski, points: 5}
  - {exercise: jump-automaton, points: 5}
