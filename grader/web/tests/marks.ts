// For every exercise, the page shows the marks that `grade` gives for what it downloads.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  begin,
  button,
  check,
  downloaded,
  exerciseIds,
  fillIn,
  goTo,
  inBrowser,
  read,
  trellis,
  urlOf,
  write,
} from "./bench";

interface Results {
  students: { tasks: { id: string; score: number }[] }[];
}

test("a right and a wrong answer to each exercise", async () => {
  const ids = exerciseIds();
  assert.equal(ids.length, 45);
  const tasks = ids.map(
    (id) =>
      `- {id: ${id}, exercise: ${id}, answer: written, input: personal, self_check: true, points: 7}\n`,
  );
  write("a.yaml", `format: 2\nseed: made up\ntasks:\n${tasks.join("")}`);
  write("roster.txt", "s01\n");
  trellis("handout a.yaml --roster roster.txt --out h");

  await inBrowser(urlOf("h/workbook/index.html"), async (page) => {
    const graded = async () => {
      await downloaded(page, button(page, "Download my answers"), "class/s01.zip");
      trellis("grade class --assignment a.yaml --out out");
      const [student] = (JSON.parse(read("out/results.json")) as Results).students;
      return Object.fromEntries(student?.tasks.map(({ id, score }) => [id, score]) ?? []);
    };
    const shownScore = async () => Number(/([\d.]+) of 7$/.exec(await check(page))?.[1]);
    await begin(page, "s01");

    const shown: Record<string, number> = {};
    for (const id of ids) {
      await goTo(page, id);
      await fillIn(page, read(`h/key/s01/${id}.txt`));
      shown[id] = await shownScore();
    }
    assert.deepEqual(shown, Object.fromEntries(ids.map((id) => [id, 7])));
    assert.deepEqual(await graded(), shown);

    // One slip each: in an automaton a final mark, and else the first entry.
    const unmarked: string[] = [];
    for (const id of ids) {
      await goTo(page, id);
      const first = page.locator(".piece").first();
      const hasStates = (await first.locator(".editor").count()) > 0;
      const entry = first.locator("input[type=text]").first();
      if (hasStates) await first.getByLabel("row 1 is final").click();
      else await entry.fill(slipIn(await entry.inputValue()));
      shown[id] = await shownScore();
      assert.ok((shown[id] ?? 7) < 7, id);
      if (!hasStates && (await entry.getAttribute("aria-invalid")) !== "true") unmarked.push(id);
    }
    assert.deepEqual(await graded(), shown);
    assert.deepEqual(unmarked, []);
  });
});

function slipIn(entry: string) {
  if (/^(yes|no)$/.test(entry)) return entry === "yes" ? "no" : "yes";
  if (/^[01]{4,}$/.test(entry)) return (entry.startsWith("0") ? "1" : "0") + entry.slice(1);
  if (/^\{.*\} \{/.test(entry)) return entry.replace("} {", ",");
  if (/^\{.*\}$/.test(entry)) return entry.includes(",") ? entry.replace(/,[^,]*\}/, "}") : "{}";
  if (/\d/.test(entry)) return entry.replace(/\d+/, (number) => String(Number(number) + 1));
  if (entry.startsWith('"')) return entry.replace(/."$/, '"');
  return entry === "-" ? "a" : `(${entry})${/[a-z]/.exec(entry)?.[0] ?? ""}`;
}
