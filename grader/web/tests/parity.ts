// By hand, as it takes most of an hour: every model solution, and every wrong or slow one of the
// tests, gets the same verdict and named mistakes on the page as from `trellis check --thorough`.
// Any arguments name the exercises.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { exerciseIds, goTo, inBrowser, trellis, urlOf } from "./bench";
import { checkout, natively, onThePage, sourceOf } from "./coding";

function filesOf(id: string) {
  const within = (folder: string) =>
    existsSync(join(checkout, folder))
      ? readdirSync(join(checkout, folder)).map((name) => `${folder}/${name}`)
      : [];
  return [
    `exercises/${id}/solution.cpp`,
    ...within(`grader/tests/wrong/${id}`),
    ...within(`grader/tests/slow/${id}`),
  ];
}

const named = process.argv.slice(2);
const ids = named.length > 0 ? named : exerciseIds().filter((id) => !id.startsWith("design-"));
let [tried, differing] = [0, 0];
trellis("workbook --out w --code");
await inBrowser(urlOf("w/index.html"), async (page) => {
  for (const id of ids) {
    await goTo(page, `${id}/code`);
    for (const file of filesOf(id)) {
      const code = sourceOf(file);
      const [here, there] = [await onThePage(page, code), natively(id, code)].map((each) =>
        JSON.stringify(each),
      );
      tried++;
      if (here !== there) differing++;
      console.log(here === there ? `same ${file}` : `DIFFERS ${file}: ${here} against ${there}`);
    }
  }
});
console.log(`${tried - differing} of ${tried} are judged alike`);
process.exitCode = differing === 0 ? 0 : 1;
