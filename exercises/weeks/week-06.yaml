format: 2
title: "Week 6: Regular expressions"
seed: change me    # to a secret of your own, before you hand anything out
tasks:
  - {bank: alternating-bits, points: 2}
  - {bank: street-addresses, points: 2}
  - {id: own-design-regex, exercise: design-regex, answer: written, input: personal, points: 3}
  - {id: own-words-in-language, exercise: words-in-language, answer: written, input: personal, points: 3}
  - {exercise: regex-parse, points: 5}
  - {exercise: unix-regex, points: 5}
  - {exercise: regex-reverse, points: 5}
