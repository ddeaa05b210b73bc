// Loads MuJoCo's WebAssembly, once for each page, worker or process.
import loadMujoco, { type MainModule } from "@mujoco/mujoco";
import { download, type OnProgress } from "./download.ts";

export type Engine = MainModule;

/** The size of mujoco.wasm, for the progress bar. */
export const ENGINE_BYTES = 5_915_142;

let loading: Promise<Engine> | undefined;
const listeners = new Set<OnProgress>();

/** A load that failed is forgotten, so the next call tries again. */
export async function loadEngine(onProgress?: OnProgress): Promise<Engine> {
  if (onProgress) listeners.add(onProgress);
  loading ??= start();
  try {
    return await loading;
  } catch (error) {
    loading = undefined;
    throw error;
  } finally {
    if (onProgress) listeners.delete(onProgress);
  }
}

async function start(): Promise<Engine> {
  // MuJoCo prints its warnings on standard output, which belongs to the result.
  const quiet = { print() {}, printErr() {} };
  // In Node, MuJoCo reads the file beside its own script.
  if (Reflect.get(globalThis, "process")?.versions?.node) return loadMujoco(quiet);
  const { default: url } = await import("@mujoco/mujoco/mujoco.wasm?url");
  const wasmBinary = await download(url, ENGINE_BYTES, (share) => {
    for (const listener of listeners) listener(share);
  });
  if (!WebAssembly.validate(wasmBinary)) throw new Error(`${url} is not WebAssembly that this browser can run`);
  return loadMujoco({ ...quiet, wasmBinary });
}
