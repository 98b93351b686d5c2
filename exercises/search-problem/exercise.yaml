format: 1
title: The 192 search problems, in six steps
parts:
  - {function: dont_care, weight: 1}
  - {function: factors, weight: 1}
  - {function: subsequences, weight: 1}
  - {function: within_distance, weight: 2}
  - {function: scattered, weight: 1}
  - {function: search_ends, weight: 3}
groups:
  sample: {weight: 1}
  edge: {weight: 2, cases: 24}
  small: {weight: 6, cases: 192}
  instructor: {weight: 2}
  large: {weight: 1, cases: 6}
limits: {cpu_seconds: 1, memory_mib: 256}
