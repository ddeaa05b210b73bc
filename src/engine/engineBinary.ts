// The library's build puts another module in the place of this one: see scripts/portableWasm.ts.
import { download, type OnProgress } from "./download.ts";

/** The size of mujoco.wasm, for the progress bar. */
export const ENGINE_BYTES = 5_915_142;

/** In Node there is none, and MuJoCo reads the file beside its own script. */
export async function engineBinary(onProgress: OnProgress): Promise<ArrayBuffer | undefined> {
  if (Reflect.get(globalThis, "process")?.versions?.node) return undefined;
  const { default: url } = await import("@mujoco/mujoco/mujoco.wasm?url");
  const binary = await download(url, ENGINE_BYTES, onProgress);
  if (!WebAssembly.validate(binary)) throw new Error(`${url} is not WebAssembly that this browser can run`);
  return binary;
}
