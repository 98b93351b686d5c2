format: 2
title: "Week 7: From a regex to an NFA"
seed: change me    # to a secret of your own, before you hand anything out
tasks:
  - {id: own-thompson, exercise: thompson, answer: written, input: personal, points: 3}
  - {id: own-glushkov, exercise: glushkov, answer: written, input: personal, points: 3}
  - {id: own-automaton-to-regex, exercise: automaton-to-regex, answer: written, input: personal, points: 3}
  - {exercise: thompson, points: 5}
  - {exercise: labelled-nfa, points: 5}
  - {exercise: glushkov, points: 5}
