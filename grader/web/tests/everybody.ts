// Screen readers, phones, dark mode, and another browser.
import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import type { Page } from "playwright-core";
import { launch } from "puppeteer-core";
import { begin, check, goTo, inBrowser, trellis, urlOf, write } from "./bench";

import { checked, type } from "./coding";

trellis("workbook --out w --code");
write(
  "a.yaml",
  "seed: s\ntasks: [{bank: ends-in-01, points: 1}, {id: proof, answer: manual, points: 1}]",
);
trellis("handout a.yaml --out h");
const url = urlOf("w/index.html");

async function expectNoObstacle(page: Page, where: string) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>("axe.run()");
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  assert.deepEqual(
    serious.map(({ id, nodes }) => `${id}: ${nodes[0]?.html ?? ""}`),
    [],
    where,
  );
  assert.ok(
    await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth),
    `${where} is too wide`,
  );
}

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 390],
] as const) {
  test(`axe finds nothing serious, ${colorScheme} and ${width} px wide`, async () => {
    await inBrowser(
      url,
      async (page) => {
        await expectNoObstacle(page, "the course");
        for (const id of ["ends-in-01", "minimize", "levenshtein", "nfa-run", "design-regex"]) {
          await page.goto(`${url}#${id}`);
          await page.reload();
          await page.locator(".piece").first().waitFor();
          for (const piece of await page.locator(".piece").all())
            await piece.locator("table input[type=text], .lines input").first().fill("7");
          await check(page);
          await expectNoObstacle(page, id);
        }
        for (const hash of ["kmp/read", "horspool/steps", "playground"]) {
          await goTo(page, hash);
          if (hash.endsWith("steps")) await page.getByRole("region", { name: "Steps" }).waitFor();
          await expectNoObstacle(page, hash);
        }
        await goTo(page, "kmp/code");
        await type(page, "int f() { return oops; } // wrong");
        await checked(page);
        await expectNoObstacle(page, "code");
        await page.goto(urlOf("h/workbook/index.html"));
        await expectNoObstacle(page, "homework");
        await begin(page, "s01");
        await expectNoObstacle(page, "its tasks");
      },
      { colorScheme, viewport: { width, height: 800 } },
    );
  });
}

// Playwright needs a Firefox of its own, and Puppeteer drives Debian's.
test("Firefox checks an answer, and code", async () => {
  const browser = await launch({
    browser: "firefox",
    executablePath: "/usr/bin/firefox-esr",
    timeout: 120_000,
  });
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    await page.goto(`${url}#alternating-bits`);
    await page.locator(".piece input").fill("(ε+1)(01)*(ε+0)");
    await page.locator(".answer .primary").click();
    const verdict = await page.waitForSelector(".verdict:not(:empty)");
    assert.equal(await verdict?.evaluate((element) => element.textContent), "Right: 100 of 100");

    await page.goto(`${url}#epsilon-closure/code`);
    await page.locator(".cm-content").click();
    await page.keyboard.down("Control");
    await page.keyboard.press("a");
    await page.keyboard.up("Control");
    await page.keyboard.type(
      "std::set<int> epsilon_closure(const kit::Nfa& n, int q) { for (int p : epsilon_closure(n, q)) q += p; return {q}; }",
    );
    await page.locator(".answer .primary").click();
    const feedback = await page.waitForSelector(".feedback");
    assert.match(
      (await feedback?.evaluate((element) => element.textContent)) ?? "",
      /the stack overflows.*epsilon-closure\.cpp:1: /,
    );
  } finally {
    await browser.close();
  }
});
