// Code on the page, with the compiler that lies beside it.
import assert from "node:assert/strict";
import { existsSync, readFileSync, renameSync } from "node:fs";
import { test } from "node:test";
import { strFromU8, unzipSync } from "fflate";

import type { Page } from "playwright-core";
import {
  begin,
  button,
  downloaded,
  goTo,
  inBrowser,
  path,
  read,
  trellis,
  urlOf,
  write,
} from "./bench";
import {
  checked,
  ended,
  feedback,
  natively,
  onThePage,
  solutionOf,
  sourceOf,
  type,
} from "./coding";

trellis("workbook --out w --code");
const hamming = `${urlOf("w/index.html")}#hamming/code`;

/** `body` is line 4, and `top` line 2. */
const distanceWith = (body: string, top = "") => `#include "hamming.hpp"
${top}
int hamming_distance(const std::string& a, const std::string& b) {
  ${body}
  return differing_positions(a, b).size();
}
std::vector<int> differing_positions(const std::string& a, const std::string& b) {
  std::vector<int> all;
  for (int i = 0; i < a.size(); ++i) if (a[i] != b[i]) all.push_back(i + 1);
  return all;
}
`;

async function expectOf(page: Page, code: string, verdict: string, ...said: RegExp[]) {
  await type(page, code);
  const given = await checked(page);
  const text = await feedback(page);
  assert.equal(given, verdict, text);
  for (const pattern of said) assert.match(text, pattern);
}

test("right and wrong code is judged as at the command line", async () => {
  await inBrowser(urlOf("w/index.html"), async (page) => {
    for (const [id, wrong] of Object.entries({
      thompson: "star-cannot-skip",
      "commentz-walter": "shift2-from-any-state",
    })) {
      await goTo(page, `${id}/code`);
      assert.deepEqual(await onThePage(page, solutionOf(id)), { verdict: "passed", mistakes: [] });
      await page.getByText("✓ in C++").waitFor();
      const code = sourceOf(`grader/tests/wrong/${id}/${wrong}.cpp`);
      const judged = await onThePage(page, code);
      assert.notDeepEqual(judged.mistakes, []);
      assert.deepEqual(judged, natively(id, code));
      assert.match(await feedback(page), /Smallest failing input/);
      assert.doesNotMatch(await feedback(page), /trellis check/);
    }
  });
});

test("each fault ends its case with a plain message, at its line", async () => {
  await inBrowser(hamming, async (page) => {
    assert.equal(await checked(page), "Nothing is written yet");
    const crashes = (body: string, said: RegExp, top = "") =>
      expectOf(
        page,
        distanceWith(body, top),
        "It crashes",
        said,
        /hamming\.cpp:[24]: /,
        /✓ differing_positions/,
      );
    await crashes("std::vector<int> v(2); v[a.size() + 2] = 1;", /an index is out of bounds/);
    await crashes("std::queue<int> q; q.pop();", /from an empty container/);
    await crashes("std::map<int, int> m; return m.at(1);", /throws std::out_of_range/);
    await crashes("return a.substr(a.size() + 1).size();", /throws std::out_of_range/);
    await crashes('throw std::logic_error("mine");', /std::logic_error: mine/);
    await crashes("return 7 / int(a.size() - b.size());", /divided by zero/);
    await crashes("static int* volatile p; *p = 1;", /a null pointer/);
    await crashes("assert(a.size() > 5000);", /an assert\(\) fails/, "#include <cassert>");
    await crashes(
      "return f(a);",
      /the stack overflows/,
      "int f(std::string s) { return f(s) + f(s); }",
    );
    await crashes(
      "return f(a.size());",
      /without returning a value/,
      "int f(int n) { if (n < 0) return 1; }",
    );
    assert.match(await feedback(page), /hamming\.cpp:2: the compiler warns: .* Every way through/);
    await expectOf(page, distanceWith("for (;;);"), "It takes too long", /still running after 1 s/);
    await expectOf(
      page,
      distanceWith(
        "std::vector<char> v(1 << 29); std::cout << v[a.size()];",
        "#include <iostream>",
      ),
      "It needs too much memory",
    );
    await expectOf(
      page,
      distanceWith("for (std::string s(1 << 20, 'x');;) std::cout << s;", "#include <iostream>"),
      "It prints too much",
    );
    await expectOf(page, distanceWith("std::exit(7);"), "It crashes", /The exit status is 7/);
    await expectOf(
      page,
      distanceWith('std::cout << "size " << a.size();', "#include <bits/stdc++.h>\nint main() {}"),
      "Passes the samples",
      /your code printed: size \d/,
    );
    await expectOf(
      page,
      distanceWith(
        'std::ofstream("log") << t[a.size()][1]++;',
        "#include <fstream>\nint t[3000][3000];",
      ),
      "Passes the samples",
    );
    await page.getByLabel("Show one sample").selectOption({ index: 2 });
    await page.getByText("Passes this sample").waitFor();
  });
});

test("exceptions are caught by the right handler, and destructors run", async () => {
  const top = `struct Mine : std::runtime_error { using runtime_error::runtime_error; };
struct Loud { ~Loud() { std::printf("left "); } };
void deep() { Loud loud; try { throw Mine("mine"); } catch (int) { std::printf("int "); } }`;
  const body = `try { deep(); } catch (const std::logic_error&) { std::printf("logic "); } catch (const std::exception& e) { std::printf("%s ", e.what()); }
try { try { throw 4; } catch (...) { throw; } } catch (int n) { std::printf("%d ", n); }
try { std::stoi("x"); } catch (std::invalid_argument e) { std::printf("stoi "); }
try { std::map<int, int>().at(0); } catch (const std::out_of_range&) { std::printf("at."); }`;
  await inBrowser(hamming, async (page) => {
    await expectOf(
      page,
      distanceWith(body, top),
      "Passes the samples",
      /printed: left mine 4 stoi at\./,
    );
  });
});

test("errors stand at their lines", async () => {
  await inBrowser(hamming, async (page) => {
    const refused = (code: string, said: RegExp) =>
      expectOf(page, code, "It does not compile", said);
    await refused(distanceWith("return oops;"), /hamming\.cpp:4: .*'oops'/);
    assert.equal(
      await page
        .locator(".cm-lintRange-error")
        .allTextContents()
        .then((all) => all.join("")),
      "return oops;",
    );
    await button(page, "Go to line 4").click();
    await page.keyboard.press("Shift+Home");
    await page.keyboard.press("Delete");
    await page.keyboard.press("Control+Enter");
    await page.getByText("Passes the samples").waitFor();
    await refused(
      distanceWith("std::set<P> s; s.insert(P());", "struct P {};"),
      /hamming\.cpp:4: .* needs an operator</,
    );
    await refused(distanceWith("const std::map<int, int> m; m[1];"), /a const map has no \[\]/);
    await refused(distanceWith("return f();", "int f();"), /f\(\) is used but never defined/);
    await refused(
      distanceWith("").replace("int hamming_", "long hamming_"),
      /it returns 'long' instead of 'int'/,
    );
    await expectOf(
      page,
      distanceWith("std::stringstream unused;"),
      "Passes the samples",
      /lacks #include <sstream>/,
    );
  });
});

test("a check can be stopped, and the next one runs", async () => {
  await inBrowser(hamming, async (page) => {
    // While the compiler loads, the button is gone for a time, and a click may miss it.
    await checked(page);
    await type(page, distanceWith("for (;;);"));
    await button(page, "Check thoroughly").click();
    await button(page, "Stop").dispatchEvent("click");
    assert.equal(await ended(page), "Stopped.");
    await expectOf(page, distanceWith(""), "Passes the samples");
  });
});

test("the compiler is loaded at the first check, and its absence is explained", async () => {
  trellis("workbook --out plain");
  assert.ok(!existsSync(path("plain/compiler")) && !read("plain/index.html").includes("TODO: "));
  trellis("workbook --out moved --code");
  renameSync(path("moved/compiler"), path("moved/elsewhere"));
  await inBrowser(`${urlOf("moved/index.html")}#hamming/code`, async (page) => {
    await type(page, distanceWith(""));
    assert.equal(await page.locator("script[src]").count(), 0);
    page.removeAllListeners("console"); // the browser itself complains of the missing file
    assert.match(await checked(page), /compiler\/part-1\.js cannot be loaded/);
    renameSync(path("moved/elsewhere"), path("moved/compiler"));
    assert.equal(await checked(page), "Passes the samples");
  });
});

test("an instructor's own exercise is checked against its recording", async () => {
  trellis("new complement");
  write("own.yaml", "seed: s\ntasks: [{exercise: ./complement, points: 4}]\n");
  trellis("handout own.yaml --out own");
  assert.doesNotMatch(read("own/workbook/index.html"), /try_emplace\(symbol, sink\)/);
  await inBrowser(urlOf("own/workbook/index.html"), async (page) => {
    await begin(page, "s01");
    await goTo(page, "complement");
    const right = await onThePage(page, read("complement/solution.cpp"));
    assert.deepEqual(right, { verdict: "passed", mistakes: [] });
    await onThePage(page, read("complement/wrong/not-completed.cpp"));
    assert.match(await feedback(page), /swapping the final states of a DFA that lacks/);
    assert.match(await feedback(page), /shr[iu]nk/);
  });
});

test("homework in code goes from a file to the zip and to its mark", async () => {
  write("hidden.yaml", "cases: [{name: SECRETNAME, input: {a: xyzzy, b: plugh}}]");
  write(
    "hw.yaml",
    `title: Code\nseed: a long secret of the tests\ntasks:
  - {exercise: hamming, id: q1, points: 4, fixtures: hidden.yaml}
  - {exercise: kmp, points: 6}\n`,
  );
  trellis("handout hw.yaml --out h");
  assert.doesNotMatch(read("h/workbook/index.html"), /SECRETNAME|xyzzy|a long secret/);
  const code = distanceWith("// naïve");
  const url = urlOf("h/workbook/index.html");
  await inBrowser(url, async (page) => {
    await begin(page, "s01");
    await goTo(page, "q1");
    const fromWindows = Buffer.from(`\ufeff${code.replaceAll("\n", "\r\n")}`, "utf16le");
    await page.locator(".answer input[type=file]").setInputFiles(write("mine.cpp", fromWindows));
    await page.getByText("naïve").waitFor();
    assert.equal(await checked(page), "Passes the samples");
    await page.reload();
    await downloaded(page, button(page, "Save as a file"), "saved.cpp");
    assert.equal(read("saved.cpp"), code);
    await goTo(page, "");
    assert.match(await page.locator(".tasks").innerText(), /Passes the samples[^]*Not begun/);
    await downloaded(page, button(page, "Download my answers"), "class/s01/s01.zip");
  });
  const zip = unzipSync(readFileSync(path("class/s01/s01.zip")));
  assert.deepEqual(Object.keys(zip), ["q1.cpp", ".workbook.json"]);
  assert.equal(strFromU8(zip["q1.cpp"] ?? new Uint8Array()), code);
  trellis("grade class --assignment hw.yaml --out out");
  assert.match(read("out/grades.csv"), /s01,.*4,0,4/);
  await inBrowser(url, async (page) => {
    await page.locator("input[type=file]").setInputFiles(path("class/s01/s01.zip"));
    await page.getByText("Begun, and not checked").waitFor();
    await goTo(page, "q1");
    await page.getByText("naïve").waitFor();
  });
});
