// For the benchmark: prints the seconds of the first check of the exercise that is the argument, and
// the median of seven more, each after an edit.
import assert from "node:assert/strict";
import { inBrowser, trellis, urlOf } from "./bench";
import { checked, solutionOf, type } from "./coding";

const id = process.argv[2] ?? "";
const seconds: number[] = [];
trellis("workbook --out w --code");
await inBrowser(`${urlOf("w/index.html")}#${id}/code`, async (page) => {
  for (let edit = 0; edit < 8; edit++) {
    await type(page, `${solutionOf(id)}int edit_${edit};\n`);
    const start = performance.now();
    assert.equal(await checked(page), "Passes the samples");
    seconds.push((performance.now() - start) / 1000);
  }
});
console.log(seconds[0], seconds.slice(1).toSorted((a, b) => a - b)[3]);
