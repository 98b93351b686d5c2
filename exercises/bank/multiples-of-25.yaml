format: 1
title: Multiples of 25, from 100 on
exercise: design-automaton
question: >-
  The decimal numbers that are multiples of 25 and at least 100, without leading zeros.
input:
  regex: "[1-9][0-9]*(00|25|50|75)"
  syntax: unix
  class: nfa
accepts: ["100", "125", "2050", "1000"]
rejects: ["75", "025", "110", "0100"]
