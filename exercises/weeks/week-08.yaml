format: 2
title: "Week 8: Derivatives"
seed: change me    # to a secret of your own, before you hand anything out
tasks:
  - {id: own-derivative, exercise: derivative, answer: written, input: personal, points: 3}
  - {id: own-position-vector, exercise: position-vector, answer: written, input: personal, points: 3}
  - {exercise: derivative, points: 5}
  - {exercise: derivative-dfa, points: 5}
  - {exercise: position-vector, points: 5}
