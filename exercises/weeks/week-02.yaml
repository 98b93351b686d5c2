format: 2
title: "Week 2: Nondeterminism"
seed: change me    # to a secret of your own, before you hand anything out
tasks:
  - {bank: third-from-end, points: 2}
  - {bank: at-least-40, points: 2}
  - {bank: multiples-of-25, points: 2}
  - {id: own-nfa-run, exercise: nfa-run, answer: written, input: personal, points: 3}
  - {exercise: epsilon-closure, points: 5}
  - {exercise: nfa-run, points: 5}
