format: 1
title: "Times as hh:mm"
exercise: design-automaton
question: >-
  The times of day from 00:00 to 23:59, with two digits before the colon and two after it.
input:
  regex: "([01][0-9]|2[0-3]):[0-5][0-9]"
  syntax: unix
  class: dfa
accepts: ["00:00", "09:30", "23:59"]
rejects: ["24:00", "9:30", "12:60", "1200"]
