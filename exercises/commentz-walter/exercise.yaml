format: 1
title: Commentz-Walter's search for several patterns
parts:
  - {function: cw_char, weight: 1}
  - {function: cw_shifts, weight: 2}
  - {function: cw_search, weight: 2}
groups:
  sample: {weight: 1}
  edge: {weight: 2, cases: 24}
  small: {weight: 6, cases: 180}
  instructor: {weight: 2}
  large: {weight: 1, cases: 6}
limits: {cpu_seconds: 1, memory_mib: 256}
