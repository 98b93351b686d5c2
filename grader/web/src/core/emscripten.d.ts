// The loader that Emscripten writes beside the core's WebAssembly.
declare module "trellis-core" {
  export interface Core {
    HEAPU8: Uint8Array;
    _malloc(size: number): number;
    _free(address: number): void;
    _trellis_reply(request: number): number;
  }
  export default function start(settings: {
    wasmBinary: Uint8Array;
    askWorker?: (message: Uint8Array) => Uint8Array;
  }): Promise<Core>;
}
