format: 1
title: An odd number of 1s
exercise: design-regex
question: >-
  The words over 0 and 1 with an odd number of 1s.
input:
  regex: "0*1(0+10*1)*"
accepts: ["1", "010", "1101"]
rejects: ["", "00", "101"]
