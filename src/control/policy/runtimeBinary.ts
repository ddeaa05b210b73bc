// The library's build puts another module in the place of this one: see scripts/portableWasm.ts.
import { download, type OnProgress } from "../../engine/download.ts";

/** The size of ONNX Runtime's WebAssembly, for the progress bar. */
export const RUNTIME_BYTES = 14_848_852;

export async function runtimeBinary(onProgress?: OnProgress): Promise<ArrayBuffer | Uint8Array> {
  const node = Reflect.get(globalThis, "process");
  if (node?.versions?.node) {
    const { resolve } = node.getBuiltinModule("node:module").createRequire(import.meta.url);
    return node.getBuiltinModule("node:fs").readFileSync(resolve("onnxruntime-web/ort-wasm-simd-threaded.wasm"));
  }
  const { default: url } = await import("onnxruntime-web/ort-wasm-simd-threaded.wasm?url");
  return download(url, RUNTIME_BYTES, onProgress);
}
