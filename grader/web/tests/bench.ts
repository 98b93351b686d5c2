// A scratch folder, the program, and a browser that has no network.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { type BrowserContextOptions, chromium, type Locator, type Page } from "playwright-core";

const folder = mkdtempSync(join(tmpdir(), "trellis-web-"));
process.on("exit", () => {
  rmSync(folder, { recursive: true, force: true });
});

export const path = (name: string) => join(folder, name);
export const read = (name: string) => readFileSync(path(name), "utf8");
export const urlOf = (name: string) => pathToFileURL(path(name)).href;

export function write(name: string, content: string | Uint8Array) {
  mkdirSync(dirname(path(name)), { recursive: true });
  writeFileSync(path(name), content);
  return path(name);
}

export function trellis(command: string) {
  return execFileSync("trellis", command.split(" "), {
    cwd: folder,
    encoding: "utf8",
    stdio: "pipe",
  });
}

export function exerciseIds() {
  return (JSON.parse(trellis("list --json")) as { id: string }[]).map(({ id }) => id);
}

/** Fails if the page throws, complains or asks for anything beyond itself. */
export async function inBrowser(
  url: string,
  use: (page: Page) => Promise<void>,
  options: BrowserContextOptions = {},
) {
  const browser = await chromium.launch({ executablePath: "/usr/bin/chromium" });
  try {
    const page = await browser.newPage({
      offline: true,
      viewport: { width: 1280, height: 900 },
      ...options,
    });
    page.setDefaultTimeout(60_000);
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => {
      if (message.type() === "error") faults.push(message.text());
    });
    page.on("request", (request) => {
      if (!/^(file|blob|data):/.test(request.url())) faults.push(request.url());
    });
    await page.goto(url);
    await use(page);
    assert.deepEqual(faults, []);
  } finally {
    await browser.close();
  }
}

export const button = (within: Page | Locator, name: string | RegExp) =>
  within.getByRole("button", { name, exact: true });

/** Waits for the task, so that nothing is typed into the one before. */
export async function goTo(page: Page, hash: string) {
  await page.evaluate((to) => {
    for (const card of document.querySelectorAll("main > .card"))
      card.setAttribute("data-left", "");
    location.hash = to;
  }, hash);
  await page.locator("main > .card:not([data-left])").first().waitFor();
}

export async function check(page: Page) {
  await button(page, /^Check/).click();
  const verdict = page.locator(".verdict:not(:empty):not(:has(small))");
  return (await verdict.textContent()) ?? "";
}

export async function begin(page: Page, id: string) {
  await page.getByLabel("Your id").fill(id);
  await button(page, "Begin").click();
  await button(page, "Download my answers").waitFor();
}

export async function downloaded(page: Page, control: Locator, name: string) {
  const [download] = await Promise.all([page.waitForEvent("download"), control.click()]);
  await download.saveAs(path(name));
  return path(name);
}

async function fillTable(piece: Locator, lines: string[]) {
  const [header = [], , ...rows] = lines.map((line) =>
    line
      .slice(1, -1)
      .split("|")
      .map((cell) => cell.trim()),
  );
  const hasStates = header[0] === "δ";
  const shown = (await piece.locator("thead th:not(.word)").allTextContents()).map((text) =>
    text.trim(),
  );
  const body = piece.locator("tbody tr");
  for (let count = await body.count(); count < rows.length; count++)
    await button(piece, "Add a row").click();
  for (const [index, [first = "", ...cells]] of rows.entries()) {
    const texts = body.nth(index).locator("input[type=text]");
    if (hasStates) {
      await texts.first().fill(first.replace(/^[→* ]+/, ""));
      if (first.includes("→")) await body.nth(index).getByLabel("is the start").check();
      if (/^[→ ]*\*/.test(first)) await body.nth(index).getByLabel("is final").check();
    }
    for (const [column, cell] of cells.entries()) {
      if (!hasStates) await texts.nth(column).fill(cell);
      else if (cell !== "-")
        await texts.nth(1 + shown.indexOf(header[column + 1] ?? "")).fill(cell);
    }
  }
}

/** Types a filled sheet, such as a key, into the page's tables and fields. */
export async function fillIn(page: Page, sheet: string) {
  const runs = sheet.replace(/^#.*\n/gm, "").match(/(?:^\|.*\n)+|(?:^[^|\n].*\n)+/gm) ?? [];
  await page.locator(".piece").first().waitFor();
  assert.equal(await page.locator(".piece").count(), runs.length);
  for (const [index, run] of runs.entries()) {
    const piece = page.locator(".piece").nth(index);
    const lines = run.trim().split("\n");
    if (run.startsWith("|")) {
      await fillTable(piece, lines);
      continue;
    }
    for (let count = await piece.locator("input").count(); count < lines.length; count++)
      await button(piece, "Add a line").click();
    for (const [row, line] of lines.entries())
      await piece
        .locator("input")
        .nth(row)
        .fill(line.replace(/^.*?:\s*/, "").replace(/\s+# .*$/, ""));
  }
}
