format: 2
title: "Week 11: Searching from right to left"
seed: change me    # to a secret of your own, before you hand anything out
tasks:
  - {id: own-bmh, exercise: bmh, answer: written, input: personal, points: 3}
  - {id: own-boyer-moore, exercise: boyer-moore, answer: written, input: personal, points: 3}
  - {exercise: bmh, points: 5}
  - {exercise: horspool, points: 5}
  - {exercise: sunday, points: 5}
  - {exercise: boyer-moore, points: 5}
