format: 1
title: "The DIR-trellis: search with up to k edits"
parts:
  - {function: levenshtein_nfa, weight: 3}
  - {function: levenshtein_matches, weight: 2}
groups:
  sample: {weight: 1}
  edge: {weight: 2, cases: 24}
  small: {weight: 6, cases: 180}
  instructor: {weight: 2}
  large: {weight: 1, cases: 6}
limits: {cpu_seconds: 1, memory_mib: 256}
