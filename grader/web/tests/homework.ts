// One page for a class: what it holds, what it keeps, and that it cannot be made to hang.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { strToU8, unzipSync, zipSync } from "fflate";
import {
  begin,
  button,
  check,
  downloaded,
  fillIn,
  goTo,
  inBrowser,
  path,
  read,
  trellis,
  urlOf,
  write,
} from "./bench";

const markup = "</script><img src=x onerror=alert(1)>";
write(
  "a.yaml",
  `format: 2
title: "Homework 2 ${markup}"
seed: SEEDTEXT
due: Apr 10, 2026 11:59pm
tasks:
- {id: own, exercise: kmp, answer: written, input: personal, points: 3}
- {id: secret, exercise: design-regex, question: "Even. ${markup}", input: {regex: (b+ab*a)*}, points: 4}
- {id: any, exercise: design-regex, input: {regex: (a+b)*}, self_check: true, points: 1}
- {exercise: epsilon-closure, points: 5}
`,
);
write("roster.csv", "id,email\nstudent-one,one@example.org\nstudent-two,\n");
trellis("handout a.yaml --roster roster.csv --out h");
const url = urlOf("h/workbook/index.html");
const patternOf = (id: string) =>
  /pattern: "?(\w+)/.exec(read(`h/students/${id}/own.task.yaml`))?.[1] ?? "no pattern";

test("the page holds no id, seed, personal input or secret language, and is small", () => {
  const page = read("h/workbook/index.html");
  for (const secret of [
    "student-one",
    "example.org",
    "SEEDTEXT",
    "(b+ab*a)*",
    patternOf("student-one"),
    markup,
  ])
    assert.ok(!page.includes(secret), secret);
  assert.ok(page.length < 8_000_000);
});

test("each student has their own inputs and work, and a zip brings the work back", async () => {
  let zip = "";
  await inBrowser(url, async (page) => {
    await page.getByText("13 points, due Apr 10, 2026 11:59pm.").waitFor();
    assert.equal(await page.locator("h1").textContent(), `Homework 2 ${markup}`);
    await page.getByLabel("Your id").fill("student-on");
    await button(page, "Begin").click();
    await page.getByText("no inputs for “student-on”").waitFor();
    await begin(page, " One@example.org");
    await goTo(page, "own");
    await page.getByText(patternOf("student-one")).first().waitFor();
    await fillIn(page, read("h/key/student-one/own.txt"));
    assert.match(await check(page), /^It can be read/);
    await goTo(page, "secret");
    await page.getByLabel("regex", { exact: true }).locator("input").fill("a");
    await check(page);
    assert.doesNotMatch((await page.locator("main").textContent()) ?? "", /shortest|Step by step/);
    await page.goto(`${url}#own/steps`);
    await page.reload();
    await page.getByRole("region", { name: "Your answer" }).waitFor();
    zip = await downloaded(page, button(page, "Download my answers"), "class/student-one.zip");
    assert.match(trellis("grade class --assignment a.yaml --out out"), /student-one +3 +passed/);

    await goTo(page, "");
    await button(page, "I am not student-one").click();
    await begin(page, "student-two");
    await goTo(page, "own");
    await page.getByText(patternOf("student-two")).first().waitFor();
    assert.equal(await page.locator(".piece input").first().inputValue(), "");
  });

  await inBrowser(url, async (page) => {
    await page.locator("input[type=file]").setInputFiles(zip);
    await button(page, "I am not student-one").waitFor();
    const again = await downloaded(page, button(page, "Download my answers"), "again.zip");
    assert.deepEqual(unzipSync(readFileSync(again)), unzipSync(readFileSync(zip)));

    await page.locator("input[type=file]").setInputFiles(path("h/zips/student-two.zip"));
    await page.getByText("holds no answer to this assignment").waitFor();
    const others = zipSync({ "own.txt": strToU8(read("h/key/student-two/own.txt")) });
    await page.locator("input[type=file]").setInputFiles(write("others.zip", others));
    await page.getByText("has another question than student-one").waitFor();

    // A sheet that was edited elsewhere counts, and replaces other work only after a question.
    const edited = write(
      "edited.zip",
      zipSync({
        ...unzipSync(readFileSync(zip)),
        "secret.txt": strToU8("b\n"),
        "any.txt": strToU8("(a*b*)*\n"),
      }),
    );
    const asked = page.waitForEvent("dialog").then((dialog) => dialog.accept());
    await page.locator("input[type=file]").setInputFiles(edited);
    await asked;
    await goTo(page, "any");
    await page.getByLabel("The sheet").waitFor();
    assert.equal(await check(page), "Right: 1 of 1");
  });
});

test("the page says so when it cannot save, and goes on", async () => {
  await inBrowser(url, async (page) => {
    await page.addInitScript(() => {
      Storage.prototype.setItem = () => {
        throw new Error("full");
      };
    });
    await page.reload();
    await page.getByText("does not let the page save your work").waitFor();
    await begin(page, "student-two");
    await goTo(page, "any");
    await page.locator(".piece input").fill("(a+b)*");
    assert.equal(await check(page), "Right: 1 of 1");
  });
});

test("a long check can be stopped, and the next one works", async () => {
  await inBrowser(url, async (page) => {
    await begin(page, "student-two");
    await goTo(page, "any");
    // The worker never hears of this request, so it lasts as long as the test needs.
    await page.evaluate(() => {
      const prototype: Pick<Worker, "postMessage"> = Worker.prototype;
      const { postMessage } = prototype;
      prototype.postMessage = () => {
        prototype.postMessage = postMessage;
      };
    });
    await page.locator(".piece input").fill("(a+b)*");
    await button(page, "Check").click();
    await button(page, "Stop").click();
    await page.getByText("Stopped.").waitFor();
    assert.equal(await check(page), "Right: 1 of 1");
  });
});
