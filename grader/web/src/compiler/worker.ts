// Checks code: a core of its own, which asks this worker to compile and to run.
import { served } from "./served";
import type { Tree } from "@yowasp/clang";
import { gunzipSync } from "fflate";
import type { Core } from "trellis-core";
import { fromBase64, joined } from "../bytes";
import { call, replyWith, startCore } from "../core/call";
import { build, type BuildOrder, loadClang, traceOf } from "./clang";
import type { Piece } from "./pieces";
import { type Limits, runProgram } from "./program";

interface Opening {
  core: Uint8Array;
  pieces: Piece[];
}

type Question = { compile: BuildOrder } | { build: number; limits: Limits };

const kit: Tree = {};
let core: Promise<Core> | undefined;
// Those of the check that is going on.
let builds: { module: WebAssembly.Module; traced?: Uint8Array }[] = [];

function answerTo(question: Question, bytes: Uint8Array): [object, Uint8Array?] {
  if ("compile" in question) {
    const { file, output } = build(question.compile, kit);
    if (!file) return [{ output }];
    const module = new WebAssembly.Module(new Uint8Array(file));
    return [
      {
        output,
        build: builds.push({ module, traced: question.compile.isTraced ? file : undefined }) - 1,
      },
    ];
  }
  const program = builds[question.build];
  if (!program) throw new Error("there is no such build");
  const { end, status, reply, printed, stack } = runProgram(
    program.module,
    bytes,
    question.limits,
    !!program.traced,
  );
  if (!program.traced) return [{ end, status, printed }, reply];
  const overflow = end === "too deep" ? "Sanitizer: stack-overflow\n" : "";
  return [{ end, status, printed: `${printed}\n${overflow}${traceOf(stack, program.traced)}` }];
}

// Either way, a message is JSON, a zero and any bytes.
function askWorker(message: Uint8Array): Uint8Array {
  const zero = message.indexOf(0);
  let answer: [object, Uint8Array?];
  try {
    const question = JSON.parse(new TextDecoder().decode(message.subarray(0, zero))) as Question;
    answer = answerTo(question, message.subarray(zero + 1));
  } catch (error) {
    answer = [{ error: String(error) }];
  }
  const [data, bytes = new Uint8Array()] = answer;
  return joined([new TextEncoder().encode(JSON.stringify(data) + "\0"), bytes]);
}

async function unpacked({ text }: Piece): Promise<Uint8Array> {
  const packed = new Uint8Array(fromBase64(text));
  if (!("DecompressionStream" in globalThis)) return gunzipSync(packed);
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

async function started({ core: packedCore, pieces }: Opening): Promise<Core> {
  for (const name of new Set(pieces.map((piece) => piece.name))) {
    const file = joined(
      await Promise.all(pieces.filter((piece) => piece.name === name).map(unpacked)),
    );
    const [first = "", second] = name.split("/");
    if (name.startsWith("llvm")) served.set(name, file);
    else kit[first] = second === undefined ? file : { [second]: file };
  }
  await loadClang();
  return startCore(packedCore, askWorker);
}

// So that a trace reaches from the depth of the library to the student's line.
Error.stackTraceLimit = 100;

onmessage = ({ data }: MessageEvent<Opening | { ask: string }>): void => {
  if ("pieces" in data) {
    core = started(data);
    return;
  }
  replyWith(async () => {
    if (!core) throw new Error("the compiler has not been sent");
    const ready = await core;
    builds = [];
    return call(ready, data);
  });
};
