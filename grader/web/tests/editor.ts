// Drawing automata, in the practice workbook.
import assert from "node:assert/strict";
import { test } from "node:test";
import { strToU8, zipSync } from "fflate";
import type { Page } from "playwright-core";
import {
  button,
  check,
  downloaded,
  exerciseIds,
  goTo,
  inBrowser,
  read,
  trellis,
  urlOf,
  write,
} from "./bench";

trellis("workbook --out w");
const url = urlOf("w/index.html");

async function canvasOf(page: Page) {
  const canvas = page.locator(".canvas").first();
  await canvas.evaluate((element) => {
    element.scrollIntoView({ block: "center" });
  });
  const { x, y } = (await canvas.boundingBox()) ?? { x: 0, y: 0 };
  return (dx: number, dy = 170): [number, number] => [x + dx, y + dy];
}

const cells = (page: Page) =>
  page.locator(".table-input input[type=text]").evaluateAll((inputs) =>
    inputs
      .map((each) => (each as HTMLInputElement).value)
      .join(" ")
      .trim(),
  );

test("a DFA is drawn with the mouse, mended after its counterexample, and outlives a reload", async () => {
  await inBrowser(`${url}#ends-in-01`, async (page) => {
    let at = await canvasOf(page);
    for (const x of [110, 290, 470]) await page.mouse.click(...at(x));
    const edge = async (from: number, to: number, symbol: string) => {
      at = await canvasOf(page);
      await page.mouse.move(...at(from, 201));
      await page.mouse.down();
      await page.mouse.move(...at(to), { steps: 3 });
      await page.mouse.up();
      const symbols = page.getByRole("group", { name: "The chosen edge" });
      for (const each of ["0", "1"]) {
        if ((await button(symbols, each).getAttribute("aria-pressed")) !== String(each === symbol))
          await button(symbols, each).click();
      }
    };
    for (const [from, to, symbol] of [
      [110, 110, "1"],
      [110, 290, "0"],
      [290, 290, "0"],
      [290, 470, "1"],
      [470, 290, "0"],
      [470, 470, "1"],
    ] as const)
      await edge(from, to, symbol);
    await page.mouse.dblclick(...at(470));
    assert.equal(await cells(page), "q0 q1 q0 q1 q1 q2 q2 q1 q2");
    assert.match(await check(page), /^Not right yet/);

    await button(page, "Play “011” on your drawing").click();
    await page.getByText("After 011: q2. The word is accepted.").waitFor();
    assert.deepEqual(await page.locator(".lit text").allTextContents(), ["q2"]);
    await page.getByLabel("Edge from q2 to q2 on 1").locator("text").click();
    await button(page, "Delete").click();
    await edge(470, 110, "1");
    await button(page, "Undo").click();
    await button(page, "Redo").click();
    assert.equal(await check(page), "Right: 100 of 100");

    const drawing = () =>
      page.locator(".body").evaluateAll((all) => all.map((each) => each.outerHTML));
    const before = await drawing();
    await page.reload();
    assert.equal(await check(page), "Right: 100 of 100");
    assert.deepEqual(await drawing(), before);
    await goTo(page, "no-two-zeros");
    await page.getByRole("link", { name: "Course" }).click();
    await page.getByText("1 of 69 solved").waitFor();
  });
});

test("a DFA is drawn with the keyboard alone", async () => {
  await inBrowser(`${url}#no-two-zeros`, async (page) => {
    const keys = async (...names: string[]) => {
      for (const name of names) await page.keyboard.press(name);
    };
    const tabTo = async (name: string, key = "Tab") => {
      const focused = () =>
        page.evaluate(
          () => document.activeElement?.ariaLabel ?? document.activeElement?.textContent ?? "",
        );
      for (let presses = 0; !(await focused()).startsWith(name); presses++) {
        assert.ok(presses < 60, name);
        await keys(key);
      }
    };
    await page.locator(".canvas").waitFor();
    await tabTo("Drawing");
    await keys(
      "n",
      "f",
      "Enter",
      "Enter",
      "1",
      "n",
      "f",
      "ArrowRight",
      "Enter",
      "Shift+Tab",
      "Enter",
      "1",
    );
    await tabTo("State q0", "Shift+Tab");
    await keys("Enter", "Tab", "Enter", "0");
    await tabTo("Check");
    await keys("Enter");
    await page.getByText("Right: 100 of 100").waitFor();
  });
});

test("a finger draws, and moves a state", async () => {
  const phone = { viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true };
  await inBrowser(
    `${url}#ends-in-01`,
    async (page) => {
      const at = await canvasOf(page);
      for (const x of [90, 240]) await page.touchscreen.tap(...at(x, 120));
      const session = await page.context().newCDPSession(page);
      const swipe = async (...points: [number, number][]) => {
        for (const [index, [x, y]] of points.entries())
          await session.send("Input.dispatchTouchEvent", {
            type: index === 0 ? "touchStart" : "touchMove",
            touchPoints: [{ x, y }],
          });
        await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
      };
      await swipe(at(240, 120), at(240, 170), at(240, 220));
      await swipe(at(121, 120), at(180, 170), at(240, 220));
      await page.getByLabel("Edge from q0 to q1 on 0").waitFor();
      assert.ok(Math.abs(Number(await page.locator(".body").last().getAttribute("cy")) - 220) < 4);
    },
    phone,
  );
});

test("files are opened, and what is saved has the same language", async () => {
  write("a.txt", "δ 0 1\n->p q p\nq q r\n*r q p\n");
  for (const ending of ["jff", "yaml", "csv"]) trellis(`convert a.txt -o a.${ending}`);
  for (const ending of ["dot", "tex"]) trellis(`draw a.txt -o a.${ending}`);
  const rows = read("a.txt")
    .trim()
    .split("\n")
    .map((line) => `<w:p><w:r><w:t>${line.replace(">", "&gt;")}</w:t></w:r></w:p>`);
  const files = [
    ...["jff", "yaml", "csv", "dot", "tex"].map((ending) =>
      write(`copy.${ending}`, read(`a.${ending}`)),
    ),
    write(
      "a.docx",
      zipSync({
        "word/document.xml": strToU8(
          `<w:document xmlns:w="w"><w:body>${rows.join("")}</w:body></w:document>`,
        ),
      }),
    ),
    write("wide.txt", Buffer.from("\ufeff" + read("a.txt"), "utf16le")),
  ];
  await inBrowser(`${url}#ends-in-01`, async (page) => {
    for (const file of files) {
      await page.locator("input[type=file]").setInputFiles(file);
      await page.getByLabel("State r, final").waitFor();
      assert.equal(await check(page), "Right: 100 of 100", file);
      await button(page, "Undo").click();
    }
    await button(page, "Redo").click();
    for (const [format, file] of [
      ["JFLAP", "saved.jff"],
      ["TikZ", "saved.tex"],
    ] as const) {
      await downloaded(page, button(page, format), file);
      assert.equal(trellis(`equiv a.txt ${file}`), "Equivalent.\n");
    }
    await downloaded(page, button(page, "SVG"), "saved.svg");
    assert.equal(read("saved.svg").match(/<circle/g)?.length, 4);
    await page.locator("input[type=file]").setInputFiles(write("scan.pdf", "%PDF-1"));
    await page.getByText("a PDF file is not read").waitFor();
    const chain = Array.from({ length: 3000 }, (_, state) => `${state} ${(state + 1) % 3000} 0\n`);
    await page
      .locator("input[type=file]")
      .setInputFiles(write("large.txt", `δ 0 1\n->*${chain.join("")}`));
    await page.getByText("too large for the editor").waitFor();

    // A state that is renamed in the table keeps its edges.
    await page.getByLabel("state of row 2").fill("middle");
    await page.getByLabel("row 3, column 2").fill("elsewhere");
    await page.getByText("These have no row yet: elsewhere").waitFor();
    await page.getByLabel("Edge from p to middle on 0").waitFor();
  });
});

test("the playground compares, and applies a construction", async () => {
  await inBrowser(`${url}#playground`, async (page) => {
    await page
      .locator("input[type=file]")
      .setInputFiles(write("n.txt", "δ a b\n->0 {0,1} 0\n1 - 2\n*2 - -\n"));
    await page.getByLabel("State 2, final").waitFor();
    await page.getByLabel("regex").fill("a*ab");
    await button(page, "Compare A and B").click();
    await page.getByText("A has “bab”, and B does not.").waitFor();
    await button(page, "Apply").click();
    await button(page, "Take it as B").click();
    await page
      .getByRole("region", { name: "Language B" })
      .getByLabel(/^State .*final/)
      .waitFor();
    await button(page, "Compare A and B").click();
    await page.getByText("They have the same language.").waitFor();
  });
});

test("each construction has fresh inputs, and steps on its own input or the student's", async () => {
  await inBrowser(url, async (page) => {
    for (const id of exerciseIds().filter((each) => !each.startsWith("design-"))) {
      await goTo(page, `${id}/steps`);
      await page.getByRole("region", { name: "Steps" }).or(page.getByRole("alert")).waitFor();
      assert.deepEqual(await page.getByRole("alert").allTextContents(), [], id);
    }
    await goTo(page, "kmp");
    const question = page.getByRole("region", { name: "The question" });
    await button(page, "Another input").click();
    trellis("start kmp kmp --written --seed 2");
    await question
      .getByText(/pattern: "?(\w+)/.exec(read("kmp/kmp.task.yaml"))?.[1] ?? "no pattern")
      .first()
      .waitFor();
    await goTo(page, "kmp/steps");
    await page.getByText("Use an input of your own").click();
    await page.getByLabel("pattern", { exact: true }).fill("xyx");
    await page.getByLabel("text", { exact: true }).fill("xyxyx");
    await button(page, "Work it out").click();
    await page.getByRole("region", { name: "The input" }).getByText("xyxyx").waitFor();
    await button(page, "Next →").click();
    await page.getByText(/^Step 2 of/).waitFor();
  });
});
