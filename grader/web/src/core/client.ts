// The page's side of its workers.
import { gunzipSync } from "fflate";
import { fromBase64 } from "../bytes";
import { Watched } from "../watched";
import type { Asks, Reply } from "./protocol";

export function embedded(id: string): Uint8Array {
  return fromBase64(document.getElementById(id)?.textContent ?? "");
}

interface Pending {
  request: object;
  resolve: (value: unknown) => void;
  reject: (error: Error) => void;
}

export class Helper {
  /** The request that is being answered, if any. */
  readonly busyWith = new Watched<object | undefined>(undefined);
  private worker: Worker | undefined;
  private readonly pending: Pending[] = [];

  private script: string | undefined;

  /** `id` is that of the element with its script, and `opening` gives each new worker's first message. */
  constructor(
    private readonly id: string,
    private readonly opening?: () => unknown,
  ) {}

  ask(request: object): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.pending.push({ request, resolve, reject }) === 1) this.sendNext();
    });
  }

  /** Ends the request that is being answered. Those that wait get a new worker. */
  stop(why: string): void {
    this.receive({ error: why, isFatal: true });
  }

  private started(): Worker {
    // From a file on disk, a browser starts a worker from a blob only.
    this.script ??= URL.createObjectURL(
      new Blob([new Uint8Array(gunzipSync(embedded(this.id)))], { type: "text/javascript" }),
    );
    const worker = new Worker(this.script);
    worker.onmessage = (event: MessageEvent<Reply>): void => {
      this.receive(event.data);
    };
    worker.onerror = (): void => {
      this.stop(
        "This browser cannot run the workbook. Try a newer one, or download the page and open it from disk.",
      );
    };
    if (this.opening) worker.postMessage(this.opening());
    return worker;
  }

  private sendNext(): void {
    const next = this.pending[0];
    this.busyWith.set(next?.request);
    if (next) (this.worker ??= this.started()).postMessage(next.request);
  }

  private receive(reply: Reply): void {
    const asked = this.pending.shift();
    if ("value" in reply) {
      asked?.resolve(reply.value);
    } else {
      if (reply.isFatal) {
        this.worker?.terminate();
        this.worker = undefined;
      }
      asked?.reject(new Error(reply.error));
    }
    this.sendNext();
  }
}

export const judge = new Helper("worker", () => embedded("core"));
const draughtsman = new Helper("worker");

const secondsForADrawing = 15;
let patience: number | undefined;
draughtsman.busyWith.watch(() => {
  clearTimeout(patience);
  if (!draughtsman.busyWith.value) return;
  patience = window.setTimeout(() => {
    draughtsman.stop("This is too large to draw.");
  }, secondsForADrawing * 1000);
});

export function ask<Name extends keyof Asks>(
  name: Name,
  request: Asks[Name][0],
): Promise<Asks[Name][1]> {
  return (name === "graphviz" ? draughtsman : judge).ask({ ask: name, ...request }) as Promise<
    Asks[Name][1]
  >;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
