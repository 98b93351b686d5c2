// One run of a student's program, in a memory of its own. ../../program/harness.cpp is the other side.
import { ConsoleStdout, File, OpenFile, WASI } from "@bjorn3/browser_wasi_shim";
import { joined } from "../bytes";

export interface Limits {
  seconds: number;
  /** In MiB. */
  output: number;
}

export type End =
  "exited" | "divided by zero" | "bad access" | "aborted" | "too deep" | "time" | "output";

export interface Run {
  end: End;
  status: number;
  reply: Uint8Array;
  printed: string;
  /** The calls at which it crashed or last threw, as the browser lists them. */
  stack: string;
}

interface Exports {
  memory: WebAssembly.Memory;
  __stack_pointer: WebAssembly.Global;
  _initialize: () => void;
  trellis_start: () => void;
  trellis_uncaught: () => void;
}

const keptOfPrints = 2048;
const mostReply = 8 * 2 ** 20;

/** The start and the end of what is printed, as in grading. */
class Prints {
  size = 0;
  private readonly start: number[] = [];
  private end: number[] = [];

  add(bytes: Uint8Array): void {
    this.size += bytes.length;
    const room = keptOfPrints - this.start.length;
    this.start.push(...bytes.subarray(0, room));
    this.end.push(...bytes.subarray(room).subarray(-keptOfPrints));
    if (this.end.length > 8 * keptOfPrints) this.end = this.end.slice(-keptOfPrints);
  }

  text(): string {
    const decoded = (bytes: number[]): string => new TextDecoder().decode(new Uint8Array(bytes));
    const leftOut = this.size - 2 * keptOfPrints;
    if (leftOut <= 0) return decoded([...this.start, ...this.end]);
    return `${decoded(this.start)}\n[${leftOut} bytes left out]\n${decoded(this.end.slice(-keptOfPrints))}`;
  }
}

// Each browser has its own words for a trap.
function endBy(error: Error, stackLeft: number): End {
  if (/call stack|recursion/i.test(error.message) || stackLeft < 4096) return "too deep";
  if (/by zero|unrepresentable|overflow/i.test(error.message)) return "divided by zero";
  return /unreachable/i.test(error.message) ? "aborted" : "bad access";
}

export function runProgram(
  module: WebAssembly.Module,
  request: Uint8Array,
  limits: Limits,
  isTraced: boolean,
): Run {
  const prints = new Prints();
  const reply: Uint8Array[] = [];
  let replySize = 0;
  let ending: Pick<Run, "end" | "status"> | undefined;
  let stack = "";
  // Destructors still run as this leaves the program, so the first end is the one that counts.
  const stop = (end: End, status = 0): never => {
    ending ??= { end, status };
    throw new Error("the program has ended");
  };
  const writer = (take: (bytes: Uint8Array) => boolean): ConsoleStdout =>
    new ConsoleStdout((bytes) => {
      if (ending || !take(bytes)) stop("output");
    });
  const printer = writer((bytes) => {
    prints.add(bytes);
    return prints.size < limits.output * 2 ** 20;
  });
  const replier = writer(
    (bytes) => reply.push(bytes) > 0 && (replySize += bytes.length) <= mostReply,
  );
  const files = [
    new OpenFile(new File([])),
    printer,
    printer,
    new OpenFile(new File(request)),
    replier,
  ];
  const wasi = new WASI([], [], files, { debug: false });

  const [badDescriptor, notSupported] = [8, 58];
  const instance = new WebAssembly.Instance(module, {
    wasi_snapshot_preview1: {
      ...wasi.wasiImport,
      proc_exit: (status: number): never => stop("exited", status & 255),
      fd_prestat_get: (): number => badDescriptor, // so no file can be opened, as in grading
      poll_oneoff: (): number => notSupported, // so sleeping returns at once, as in grading
    },
    env: {
      trellis_clock: (): void => {
        if (performance.now() > deadline) stop("time");
      },
      trellis_throws: (): void => {
        if (isTraced) stack = new Error().stack ?? "";
      },
    },
  });
  const exports = instance.exports as unknown as Exports;
  const stackSize = exports.__stack_pointer.value as number;
  const deadline = performance.now() + 1000 * limits.seconds;
  try {
    try {
      wasi.initialize({ exports });
      exports.trellis_start();
    } catch (error) {
      if (error instanceof Error) throw error;
      exports.trellis_uncaught();
    }
  } catch (error) {
    if (!ending && error instanceof Error) {
      const pointer = exports.__stack_pointer.value as number;
      ending = { end: endBy(error, pointer > stackSize ? 0 : pointer), status: 0 };
      stack = error.stack ?? "";
    }
  }
  return {
    end: "aborted",
    status: 0,
    ...ending,
    reply: joined(reply),
    printed: prints.text(),
    stack,
  };
}
