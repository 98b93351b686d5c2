format: 2
title: "Week 5: Operations, and automata as programs"
seed: change me    # to a secret of your own, before you hand anything out
tasks:
  - {bank: a-letter-missing, points: 2}
  - {id: own-language-operations, exercise: language-operations, answer: written, input: personal, points: 3}
  - {id: own-product-construction, exercise: product-construction, answer: written, input: personal, points: 3}
  - {exercise: language-operations, points: 5}
  - {exercise: bit-vector-run, points: 5}
  - {exercise: lazy-dfa, points: 5}
