format: 2
title: "Week 13: Distances"
seed: change me    # to a secret of your own, before you hand anything out
tasks:
  - {id: own-levenshtein, exercise: levenshtein, answer: written, input: personal, points: 3}
  - {id: own-damerau, exercise: damerau, answer: written, input: personal, points: 3}
  - {exercise: hamming, points: 5}
  - {exercise: levenshtein, points: 5}
  - {exercise: damerau, points: 5}
