// Files that the student opens and saves.
import { strFromU8, unzipSync } from "fflate";
import { toHex } from "./bytes";
import { ask } from "./core/client";
import type { NamedText } from "./core/protocol";

const mebibyte = 1 << 20;

export function save(name: string, content: string | Uint8Array): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(
    new Blob([typeof content === "string" ? content : new Uint8Array(content)]),
  );
  link.download = name;
  link.click();
  setTimeout(() => {
    URL.revokeObjectURL(link.href);
  }, 60_000);
}

async function bytesOf(file: File, mostMebibytes: number): Promise<Uint8Array> {
  if (file.size > mostMebibytes * mebibyte)
    throw new Error(`${file.name} is larger than ${mostMebibytes} MiB.`);
  return new Uint8Array(await file.arrayBuffer());
}

/** The text of each entry that is `wanted`, by its path. Throws if it is no zip, or unpacks to much. */
export async function unzipped(
  file: File,
  wanted: (path: string) => boolean,
): Promise<Record<string, string>> {
  const bytes = await bytesOf(file, 16);
  let size = 0;
  let entries;
  try {
    entries = unzipSync(bytes, {
      filter: (entry) => wanted(entry.name) && (size += entry.originalSize) <= 16 * mebibyte,
    });
  } catch {
    throw new Error(`${file.name} is no zip file, or it is damaged.`);
  }
  if (size > 16 * mebibyte) throw new Error(`${file.name} unpacks to more than 16 MiB.`);
  return Object.fromEntries(
    Object.entries(entries).map(([path, content]) => [path, strFromU8(content)]),
  );
}

/** As Trellis reads it, whatever its encoding, and also if it is from Word, Excel or LibreOffice. */
export async function textOf(file: File): Promise<NamedText> {
  const { name } = file;
  const isZipped = (await file.slice(0, 4).text()) === "PK\x03\x04";
  const content = isZipped
    ? { parts: await unzipped(file, (path) => /\.(xml|rels)$/.test(path)) }
    : { hex: toHex(await bytesOf(file, 1)) };
  return { name, text: await ask("text", { name, ...content }) };
}

/** With the ends of lines that the editor has. */
export const asSource = (text: string): string => text.replace(/\r\n?/g, "\n");

export async function sourceIn(file: File): Promise<string> {
  if (!/\.(cpp|cc|cxx|c\+\+|c|txt)$/i.test(file.name))
    throw new Error(`${file.name} is no C++ source. Choose your .cpp file.`);
  return asSource((await textOf(file)).text);
}
