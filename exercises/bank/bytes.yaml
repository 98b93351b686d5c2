format: 1
title: The numbers from 0 to 255
exercise: design-regex
question: >-
  The decimal numbers from 0 to 255, without leading zeros.
input:
  regex: "[1-9]?[0-9]|1[0-9]{2}|2[0-4][0-9]|25[0-5]"
  syntax: unix
accepts: ["0", "42", "199", "255"]
rejects: ["", "00", "042", "256"]
