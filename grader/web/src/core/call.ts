// The worker's side of the core.
import { gunzipSync } from "fflate";
import start, { type Core } from "trellis-core";
import type { Reply } from "./protocol";

/** `packed` is the core as the page holds it. */
export function startCore(
  packed: Uint8Array,
  askWorker?: (message: Uint8Array) => Uint8Array,
): Promise<Core> {
  return start({ wasmBinary: gunzipSync(packed), askWorker });
}

export function call(core: Core, request: object): Reply {
  const bytes = new TextEncoder().encode(JSON.stringify(request) + "\0");
  const address = core._malloc(bytes.length);
  core.HEAPU8.set(bytes, address);
  const reply = core._trellis_reply(address);
  core._free(address);
  const text = core.HEAPU8.subarray(reply, core.HEAPU8.indexOf(0, reply));
  return JSON.parse(new TextDecoder().decode(text)) as Reply;
}

let queue = Promise.resolve();

/** Sends the reply to the page, after those that were asked for before. */
export function replyWith(answer: () => Promise<Reply>): void {
  queue = queue.then(async () => {
    try {
      postMessage(await answer());
    } catch (error) {
      postMessage({ error: `This could not be worked out (${String(error)}).`, isFatal: true });
    }
  });
}
