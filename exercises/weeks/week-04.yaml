format: 2
title: "Week 4: Minimal automata and equivalence"
seed: change me    # to a secret of your own, before you hand anything out
tasks:
  - {id: own-minimize, exercise: minimize, answer: written, input: personal, points: 3}
  - {id: own-equivalence, exercise: equivalence, answer: written, input: personal, points: 3}
  - {exercise: minimize, points: 5}
  - {exercise: equivalence, points: 5}
