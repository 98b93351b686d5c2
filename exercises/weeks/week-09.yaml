format: 2
title: "Week 9: Searching for one pattern"
seed: change me    # to a secret of your own, before you hand anything out
tasks:
  - {id: own-pattern-nfa, exercise: pattern-nfa, answer: written, input: personal, points: 3}
  - {id: own-kmp, exercise: kmp, answer: written, input: personal, points: 3}
  - {exercise: naive-search, points: 5}
  - {exercise: pattern-nfa, points: 5}
  - {exercise: kmp, points: 5}
