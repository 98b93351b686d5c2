format: 1
title: Contains abba
exercise: design-automaton
question: >-
  The words over a and b that have abba as a factor.
input:
  regex: "(a+b)*abba(a+b)*"
  class: dfa
accepts: ["abba", "aabbab", "ababba"]
rejects: ["", "abb", "abbba"]
