// For the benchmark: prints the median seconds until a first task can be answered, and the median
// and the slowest of the exercises' first checks, each of an answer with one entry.
import { exerciseIds, inBrowser, trellis, urlOf } from "./bench";

trellis("workbook --out w");
const url = urlOf("w/index.html");
const opening: number[] = [];
const checking: number[] = [];

for (let run = 0; run < 5; run++) {
  await inBrowser(`${url}#subset-construction`, async (page) => {
    await page.locator(".piece").waitFor();
    opening.push(await page.evaluate(() => performance.now()));
  });
}
await inBrowser(url, async (page) => {
  for (const id of exerciseIds()) {
    await page.goto(`${url}#${id}`);
    await page.locator(".verdict:empty").waitFor({ state: "attached" });
    await page.locator(".piece table input[type=text], .piece .lines input").first().fill("1");
    await page.waitForTimeout(500); // as a student is slower than any drawing
    const milliseconds = await page.evaluate(
      () =>
        new Promise<number>((resolve) => {
          const start = performance.now();
          new MutationObserver(() => {
            resolve(performance.now() - start);
          }).observe(document.querySelector(".verdict") ?? document, {
            childList: true,
            subtree: true,
            characterData: true,
          });
          document.querySelector<HTMLElement>(".answer > .actions .primary")?.click();
        }),
    );
    checking.push(milliseconds);
  }
});
const median = (times: number[]) => times.toSorted((a, b) => a - b)[times.length >> 1] ?? 0;
console.log(median(opening) / 1000, median(checking) / 1000, Math.max(...checking) / 1000);
