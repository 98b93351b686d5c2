// Answers requests one at a time, away from the page, which can end it at any moment.
import { instance, type Viz } from "@viz-js/viz";
import { gunzipSync } from "fflate";
import start, { type Core } from "trellis-core";
import type { Reply } from "./protocol";

interface Request {
  ask: string;
  dot?: string;
  format?: string;
}

let core: Promise<Core> | undefined;
let graphviz: Promise<Viz> | undefined;
let queue = Promise.resolve();

function call(loaded: Core, request: Request): Reply {
  const bytes = new TextEncoder().encode(JSON.stringify(request) + "\0");
  const address = loaded._malloc(bytes.length);
  loaded.HEAPU8.set(bytes, address);
  const reply = loaded._trellis_reply(address);
  loaded._free(address);
  const text = loaded.HEAPU8.subarray(reply, loaded.HEAPU8.indexOf(0, reply));
  return JSON.parse(new TextDecoder().decode(text)) as Reply;
}

async function answer(request: Request): Promise<Reply> {
  try {
    if (core) return call(await core, request);
    graphviz ??= instance();
    return {
      value: (await graphviz).renderString(request.dot ?? "", { format: request.format ?? "svg" }),
    };
  } catch (error) {
    return { error: `This could not be worked out (${String(error)}).`, isFatal: true };
  }
}

// The worker that is first sent the core runs that, and any other runs Graphviz.
onmessage = ({ data }: MessageEvent<Uint8Array | Request>): void => {
  if (data instanceof Uint8Array) {
    core = start({ wasmBinary: gunzipSync(data) });
    return;
  }
  queue = queue.then(async () => {
    postMessage(await answer(data));
  });
};
