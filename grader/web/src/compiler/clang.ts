// Clang and its linker, as WebAssembly. Each call returns when the tool has ended.
import { type Command, commands, Exit, runLLVM, type Tree } from "@yowasp/clang";
import { joined } from "../bytes";

/** As ../../api/code.cpp asks for it. */
export interface BuildOrder {
  exercise: string;
  header: string;
  /** The source that lists the exercise's functions for the harness. */
  parts: string;
  name: string;
  text: string;
  includes: string[];
  /** In MiB. */
  memory: number;
  stack: number;
  /** So that a crash can be traced to its line. */
  isTraced: boolean;
}

export interface Made {
  /** None if the tool failed. */
  file?: Uint8Array;
  output: string;
}

const cc1 = (...flags: string[]): string[] => flags.flatMap((flag) => ["-Xclang", flag]);

const language = [
  ...["-std=c++20", "-ferror-limit=10", "-I."],
  // As with GCC, braces may narrow a number, and an endless loop stays one.
  ...["-Wno-c++11-narrowing", "-fno-finite-loops"],
  // An index is checked, and a failed check says what has failed.
  "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_FAST",
  "-D_LIBCPP_ENABLE_EXPERIMENTAL",
  "-D_LIBCPP_ASSERTION_SEMANTIC=_LIBCPP_ASSERTION_SEMANTIC_ENFORCE",
];

/** These make a student's code call ../../program/harness.cpp. */
const watched = [
  // Without the last flag, clang drops an exception's handler that has such a call.
  ...["-fsanitize-coverage=bb,no-prune,trace-pc", "-mllvm", "-disable-cleanups"],
  ...cc1("-fsanitize=null,return", "-fsanitize-minimal-runtime"),
  ...cc1("-fsanitize-ignorelist=unwatched.txt"),
];

// A product is taken from stdout. The package copies a whole file at each write to it, and an
// object holds every zero of a large global array.
function run(tool: Command, args: string[], files: Tree): Made {
  const written: Uint8Array[] = [];
  let output = "";
  const decoder = new TextDecoder();
  const stdout = (bytes: Uint8Array | null): void => {
    if (bytes) written.push(bytes.slice());
  };
  const stderr = (bytes: Uint8Array | null): void => {
    if (bytes && output.length < 1 << 18) output += decoder.decode(bytes, { stream: true });
  };
  try {
    void tool(args, files, { synchronously: true, decodeASCII: false, stdout, stderr });
    return { file: joined(written), output };
  } catch (error) {
    if (error instanceof Exit) return { output };
    return {
      output: `${output}The compiler gives up on this file (${String(error)}). Is a global array huge?`,
    };
  }
}

/** Has to be awaited before anything else here is used. */
export async function loadClang(): Promise<void> {
  await runLLVM(undefined, {}, { fetchProgress: () => undefined });
}

export function precompile(header: string, files: Tree): Made {
  const flags = ["-O1", "-fpch-instantiate-templates", ...cc1("-fno-pch-timestamp")];
  return run(commands["clang++"], [...language, ...flags, header, "-o", "-"], files);
}

export function compile(name: string, files: Tree, flags: string[]): Made {
  const prelude = [...cc1("-fno-validate-pch"), "-include-pch", "prelude.pch"];
  return run(
    commands["clang++"],
    [...language, ...prelude, ...flags, "-c", name, "-o", "-"],
    files,
  );
}

// By the exercise's header and the source.
const partsObjects = new Map<string, Uint8Array>();

/** `kit` has the headers and objects that ../../pack-compiler.ts has made. */
export function build(order: BuildOrder, kit: Tree): Made {
  const header = `${order.exercise}.hpp`;
  const compiled = (name: string, text: string, flags: string[]): Made =>
    compile(`./${name}`, { ...kit, [header]: order.header, [name]: text }, [
      "-include",
      header,
      ...flags,
    ]);
  const own = compiled(order.name, order.text, [
    ...order.includes.flatMap((name) => ["-include", name]),
    ...(order.isTraced ? ["-O0", "-gline-tables-only"] : ["-O1"]),
    // Handlers take time to compile, and throwing works without them.
    ...(order.text.includes("catch") ? ["-fwasm-exceptions"] : []),
    ...watched,
    ...["-Wall", "-Wimplicit-fallthrough"],
  ]);
  if (!own.file) return own;
  const key = order.header + order.parts;
  const parts = partsObjects.get(key) ?? compiled("parts.cpp", order.parts, ["-O1"]).file;
  if (!parts) throw new Error(`the harness of ${order.exercise} does not compile`);
  partsObjects.set(key, parts);

  const library = "/usr/lib/wasm32-wasip1";
  const command = [
    ...["wasm-ld", `-L${library}`, `${library}/crt1-reactor.o`, "--entry", "_initialize"],
    ...["harness.o", "exceptions.o", "parts.o", "own.o", "-lc++", "-lc++abi", "-lc"],
    "/usr/lib/wasm32-unknown-wasip1/libclang_rt.builtins.a",
    "--allow-undefined-file=from-the-page.txt",
    ...["trellis_start", "trellis_uncaught", "__stack_pointer"].map((name) => `--export=${name}`),
    // The stack comes first, so that it overflows into no data.
    ...["--stack-first", "-z", `stack-size=${order.stack * 2 ** 20}`],
    `--max-memory=${Math.min(order.memory, 2048) * 2 ** 20}`,
    ...(order.isTraced ? [] : ["--strip-all"]),
    ...["-o", "-"],
  ];
  const linked = run(runLLVM, command, { ...kit, "parts.o": parts, "own.o": own.file });
  return linked.file ? { ...linked, output: own.output } : linked;
}

// A browser counts an instruction's place from the start of the file, and a line table from here.
function startOfCode(program: Uint8Array): number {
  const codeSection = 10;
  let at = 8;
  while (at < program.length) {
    const section = program[at++];
    let size = 0;
    for (let unit = 1, byte = 128; byte >= 128; unit *= 128) {
      byte = program[at++] ?? 0;
      size += unit * (byte % 128);
    }
    if (section === codeSection) break;
    at += size;
  }
  return at;
}

/** The calls in an error's `stack`, as a sanitizer would print them. */
export function traceOf(stack: string, program: Uint8Array): string {
  const offsets = stack.match(/(?<=wasm-function\[\d+\]:)0x[0-9a-f]+/g) ?? [];
  if (offsets.length === 0) return "";
  const start = startOfCode(program);
  const addresses = offsets.map((offset) => String(Number(offset) - start));
  const command = ["symbolizer", "--obj=program", "--functions=none", ...addresses];
  const { file } = run(runLLVM, command, { program });
  const places = new TextDecoder().decode(file).split("\n").filter(Boolean);
  return places.map((place, index) => `    #${index} 0x0 ${place}\n`).join("");
}
