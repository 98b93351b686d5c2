format: 1
title: The days of the week
exercise: design-automaton
question: >-
  The English names of the seven days of the week, in lower case.
input:
  regex: "(mon+tues+wednes+thurs+fri+satur+sun)day"
  class: nfa
accepts: ["monday", "wednesday", "sunday"]
rejects: ["day", "sun", "mondays"]
