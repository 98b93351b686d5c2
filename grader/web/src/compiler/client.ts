// The page's side of the worker that checks code. The compiler is loaded at the first check.
import type { CodeTask } from "../content";
import { embedded, Helper } from "../core/client";
import type { CaseChoice, Marked } from "../core/protocol";
import { Watched } from "../watched";
import { type Manifest, type Piece, type Receiver, scriptName } from "./pieces";

const manifest = JSON.parse(document.getElementById("compiler")?.textContent ?? "") as Manifest;
const loaded: Piece[][] = [];
let loading: Promise<void> | undefined;

/** How far loading has come, in words, or "". */
export const progress = new Watched("");
export const checker = new Helper("compiler-worker", () => ({
  core: embedded("core"),
  pieces: loaded.flat(),
}));

function loadScript(index: number): Promise<Piece[]> {
  return new Promise((resolve, reject) => {
    const script = document.createElement("script");
    const name = scriptName(index);
    const fail = (cause: string): void => {
      script.remove();
      reject(
        new Error(
          `Code cannot be checked, since ${name} ${cause}. The page needs the whole folder “compiler” beside it: if they came in a zip, unpack all of it first. Your code is kept.`,
        ),
      );
    };
    (window as Receiver).trellisCompiler = (stamp, pieces): void => {
      if (stamp === manifest.stamp) resolve(pieces);
      else fail("belongs to another version of this page");
    };
    script.onerror = (): void => {
      fail("cannot be loaded");
    };
    script.onload = (): void => {
      fail("is damaged"); // too late, if it has handed over its pieces
    };
    script.src = name;
    document.head.append(script);
  });
}

async function loadCompiler(): Promise<void> {
  try {
    while (loaded.length < manifest.scripts) {
      const percent = Math.floor((100 * loaded.length) / manifest.scripts);
      progress.set(`Loading the compiler: ${percent}% of ${manifest.megabytes} MB`);
      loaded.push(await loadScript(loaded.length));
    }
  } finally {
    progress.set("");
    loading = undefined;
  }
}

export async function checkCode(task: CodeTask, text: string, choice: CaseChoice): Promise<Marked> {
  if (loaded.length < manifest.scripts) await (loading ??= loadCompiler());
  return (await checker.ask({ ask: "check", task, text, ...choice })) as Marked;
}
