format: 2
title: "Week 3: From an NFA to a DFA"
seed: change me    # to a secret of your own, before you hand anything out
tasks:
  - {bank: decimal-numbers, points: 2}
  - {bank: weekdays, points: 2}
  - {id: own-epsilon-removal, exercise: epsilon-removal, answer: written, input: personal, points: 3}
  - {id: own-subset-construction, exercise: subset-construction, answer: written, input: personal, points: 3}
  - {exercise: epsilon-removal, points: 5}
  - {exercise: subset-construction, points: 5}
