format: 1
title: Edit distance, its table and an edit script
parts:
  - {function: levenshtein_table, weight: 2}
  - {function: levenshtein_distance, weight: 1}
  - {function: edit_script, weight: 2}
groups:
  sample: {weight: 1}
  edge: {weight: 2, cases: 24}
  small: {weight: 6, cases: 180}
  instructor: {weight: 2}
  large: {weight: 1, cases: 6}
limits: {cpu_seconds: 1, memory_mib: 256}
