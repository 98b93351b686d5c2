format: 2
title: "Week 10: Searching for dictionaries and regexes"
seed: change me    # to a secret of your own, before you hand anything out
tasks:
  - {id: own-keyword-dfa, exercise: keyword-dfa, answer: written, input: personal, points: 3}
  - {id: own-aho-corasick, exercise: aho-corasick, answer: written, input: personal, points: 3}
  - {exercise: keyword-dfa, points: 5}
  - {exercise: dictionary-trie, points: 5}
  - {exercise: aho-corasick, points: 5}
  - {exercise: regex-search, points: 5}
  - {exercise: regex-subsequence, points: 5}
