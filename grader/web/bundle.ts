// Puts the page, its workers and the core into one HTML file, whose name is the argument.
import { build } from "esbuild";
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { gzipSync } from "node:zlib";

async function bundled(entry: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    target: "es2022",
    alias: { "trellis-core": "./wasm/core.cjs" },
    // Clang's package names its files by its own address, and reads them from disk under Node.
    define: { "import.meta.url": '"file:///"' },
    external: ["node:fs/promises"],
  });
  return outputFiles.map(({ text }) => text).join("");
}

const packed = (id: string, content: string | Uint8Array): string =>
  `<script type="application/gzip" id="${id}">${gzipSync(content, { level: 9 }).toString("base64")}</script>`;

// Its own ending would make it a module of the newer kind here.
writeFileSync("wasm/core.cjs", readFileSync("wasm/core.js"));
const script = await bundled("src/main.tsx");
const style = await bundled("src/style.css");
const scripts = [
  '<script type="application/json" id="content">@CONTENT@</script>',
  packed("core", readFileSync("wasm/core.wasm")),
  packed("worker", await bundled("src/core/worker.ts")),
  packed("compiler-worker", await bundled("src/compiler/worker.ts")),
  `<script type="application/json" id="compiler">${readFileSync("compiler.json", "utf8")}</script>`,
  `<script>${script}</script>`,
];
const page = readFileSync("src/page.html", "utf8")
  .replace("@HASH@", `sha256-${createHash("sha256").update(script).digest("base64")}`)
  .replace("<!--STYLE-->", () => `<style>${style}</style>`)
  .replace("<!--SCRIPTS-->", () => scripts.join("\n"));

const file = process.argv[2] ?? "page.html";
mkdirSync(dirname(file), { recursive: true });
writeFileSync("page.html", page);
renameSync("page.html", file);
