// Answers requests one at a time, away from the page, which can end it at any moment.
import { instance, type Viz } from "@viz-js/viz";
import type { Core } from "trellis-core";
import { call, replyWith, startCore } from "./call";

interface Request {
  ask: string;
  dot?: string;
  format?: string;
}

let core: Promise<Core> | undefined;
let graphviz: Promise<Viz> | undefined;

// The worker that is first sent the core runs that, and any other runs Graphviz.
onmessage = ({ data }: MessageEvent<Uint8Array | Request>): void => {
  if (data instanceof Uint8Array) {
    core = startCore(data);
    return;
  }
  replyWith(async () => {
    if (core) return call(await core, data);
    graphviz ??= instance();
    return {
      value: (await graphviz).renderString(data.dot ?? "", { format: data.format ?? "svg" }),
    };
  });
};
