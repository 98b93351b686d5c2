// Clang's package fetches its files, and takes hold of `fetch` when it is loaded. From a page on
// disk nothing can be fetched, so this has to be imported first, and serves them from memory.
export const served = new Map<string, Uint8Array<ArrayBuffer>>();

globalThis.fetch = (url): Promise<Response> => {
  const name = (url as URL).pathname.slice(1);
  const headers = { "content-type": "application/wasm" };
  const response = new Response(served.get(name), { headers });
  served.delete(name);
  return Promise.resolve(response);
};
