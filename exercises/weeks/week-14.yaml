format: 2
title: "Week 14: Approximate search, and the 192 problems"
seed: change me    # to a secret of your own, before you hand anything out
tasks:
  - {id: own-levenshtein-nfa, exercise: levenshtein-nfa, answer: written, input: personal, points: 3}
  - {id: own-search-problem, exercise: search-problem, answer: written, input: personal, points: 3}
  - {exercise: hamming-nfa, points: 5}
  - {exercise: levenshtein-nfa, points: 5}
  - {exercise: damerau-nfa, points: 5}
  - {exercise: search-problem, points: 5}
