format: 1
title: Shift-Or search
input: {like: horspool}
parts:
  - {function: shift_or_masks, uses: [pattern], weight: 1}
  - {function: shift_or_search, uses: [pattern, text], weight: 2}
mistakes:
  ones-for-matches:
    title: setting the bits at which the symbol stands
    hint: In Shift-Or, a 0 means that the symbol fits.
    kind: convention
  overlaps-missed:
    title: starting afresh after a match
    hint: The end of one match may be the beginning of the next.
