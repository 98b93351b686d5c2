format: 1
title: Street addresses
exercise: design-regex
question: >-
  A house number of one or more digits, which one capital letter may follow. Then one or more
  names, each a capital letter and any number of small ones. Last comes one of Street, St.,
  Avenue, Ave., Road and Rd. One space stands between any two of these.
input:
  regex: "[0-9]+[A-Z]?( [A-Z][a-z]*)+ (Street|St\\.|Avenue|Ave\\.|Road|Rd\\.)"
  syntax: unix
accepts: ["12 Oak Street", "221B Old Mill Rd.", "7 K Ave."]
rejects: ["Oak Street", "12 Road", "12 oak Road", "12 Oak St"]
