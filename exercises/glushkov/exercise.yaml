format: 1
title: Glushkov's position automaton
parts:
  - {function: first_positions, weight: 1}
  - {function: last_positions, weight: 1}
  - {function: follow_pairs, weight: 2}
  - {function: position_automaton, weight: 2}
groups:
  sample: {weight: 1}
  edge: {weight: 2, cases: 24}
  small: {weight: 6, cases: 180}
  instructor: {weight: 2}
  large: {weight: 1, cases: 6}
limits: {cpu_seconds: 1, memory_mib: 256}
