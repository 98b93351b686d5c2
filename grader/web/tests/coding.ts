// Checking code on the page, and the same at the command line.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { button, write } from "./bench";

export const checkout = process.env.TRELLIS_CHECKOUT ?? "";
export const sourceOf = (file: string) => readFileSync(join(checkout, file), "utf8");
export const solutionOf = (id: string) => sourceOf(`exercises/${id}/solution.cpp`);

export async function type(page: Page, code: string) {
  await page.locator(".cm-content").click();
  await page.keyboard.press("Control+A");
  await page.keyboard.insertText(code);
}

/** The verdict in words, once the check has ended. */
export async function checked(page: Page, label = "Check") {
  await button(page, label).click();
  return ended(page);
}

export async function ended(page: Page) {
  const status = page.locator(".verdict:not(:empty):not(:has(small)), .answer .problem").first();
  await page.locator("button.primary[aria-disabled=false]").waitFor({ timeout: 600_000 });
  return (await status.textContent()) ?? "";
}

export async function feedback(page: Page) {
  return ((await page.locator(".feedback").innerText()) + " ").replace(/\s+/g, " ");
}

export interface Judged {
  verdict: string;
  mistakes: string[];
}

const mistakesIn = (text: string) => text.match(/(?<=a known mistake: ).*?\.(?= )/g) ?? [];

export async function onThePage(page: Page, code: string): Promise<Judged> {
  await type(page, code);
  await checked(page, "Check thoroughly");
  const classes = (await page.locator(".verdict").getAttribute("class")) ?? "";
  return { verdict: classes.replace("verdict ", ""), mistakes: mistakesIn(await feedback(page)) };
}

export function natively(id: string, code: string): Judged {
  const file = write(`native/${id}.cpp`, code);
  const { stdout } = spawnSync("trellis", ["check", "--thorough", file], { encoding: "utf8" });
  const text = (stdout + " ").replace(/\s+/g, " ");
  return { verdict: text.split(" ")[2] ?? "", mistakes: mistakesIn(text) };
}
