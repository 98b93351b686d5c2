// Writes the scripts that hold the compiler into the folder that is the first argument, and
// compiler.json for bundle.ts. The second argument is the checkout.
import type { Tree } from "@yowasp/clang";
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import { compile, loadClang, type Made, precompile } from "./src/compiler/clang";
import { type Manifest, type Piece, scriptName } from "./src/compiler/pieces";

const [folder = "", root = ""] = process.argv.slice(2);
// Some sites for static pages take no file of more than 25 MB.
const sliceBytes = 12 * 2 ** 20;

function filesIn(from: string, names: string[]): Record<string, Uint8Array> {
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(from, name))]));
}

function made({ file, output }: Made): Uint8Array {
  if (!file) throw new Error(output);
  return file;
}

await loadClang();
const program = join(root, "grader/web/program");
const kit = {
  ...filesIn(join(root, "exercises/kit"), ["kit.hpp", "wire.hpp", "harness.hpp", "serving.hpp"]),
  ...filesIn(program, ["prelude.hpp", "unwatched.txt", "from-the-page.txt"]),
};
const prelude = { "prelude.pch": made(precompile("prelude.hpp", kit)) };
const sources: Tree = {
  ...kit,
  ...prelude,
  ...filesIn(program, ["harness.cpp", "exceptions.cpp", "exceptions.hpp"]),
};
const files = {
  ...kit,
  ...prelude,
  ...filesIn(program, ["bits/stdc++.h"]),
  "harness.o": made(compile("harness.cpp", sources, ["-O1"])),
  "exceptions.o": made(compile("exceptions.cpp", sources, ["-O1", "-fwasm-exceptions"])),
  ...filesIn("node_modules/@yowasp/clang/gen", [
    ...["", "2", "3", "4"].map((number) => `llvm.core${number}.wasm`),
    "llvm-resources.tar",
  ]),
};

const hash = createHash("sha256");
const scripts: Piece[][] = [[]];
for (const [name, content] of Object.entries(files)) {
  hash.update(content);
  for (let at = 0; at < content.length; at += sliceBytes) {
    const text = gzipSync(content.subarray(at, at + sliceBytes)).toString("base64");
    if (text.length > 2 ** 20) scripts.push([]);
    scripts.at(-1)?.push({ name, text });
  }
}
const stamp = hash.digest("hex").slice(0, 16);
const notice = "// Clang, LLD and libc++ are under the Apache License 2.0 with LLVM exceptions.\n";
const texts = scripts.map(
  (pieces) => `${notice}trellisCompiler("${stamp}", ${JSON.stringify(pieces)});\n`,
);

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
for (const [index, text] of texts.entries())
  writeFileSync(join(folder, basename(scriptName(index))), text);
const megabytes = Math.round(texts.reduce((size, text) => size + text.length, 0) / 1e6);
const manifest: Manifest = { stamp, scripts: texts.length, megabytes };
writeFileSync("compiler.json", JSON.stringify(manifest));
