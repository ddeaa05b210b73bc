// Loads MuJoCo's WebAssembly, once for each page, worker or process.
import loadMujoco, { type MainModule } from "@mujoco/mujoco";
import type { OnProgress } from "./download.ts";
import { engineBinary } from "./engineBinary.ts";

export type Engine = MainModule;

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
  const wasmBinary = await engineBinary((share) => {
    for (const listener of listeners) listener(share);
  });
  // Standard output belongs to the result. A plant reads its own warnings.
  return loadMujoco({ print() {}, printErr() {}, wasmBinary });
}

/** What MuJoCo said of a model that it refused. Its line is one of the text that it was given, and not of a person's file. */
export const wordsOf = (error: unknown): string =>
  String((error as Error).message)
    .replace(/^(MuJoCo Error: )?(Loading error: )?/, "")
    .replace(/,? line \d+/g, "")
    .replace(/\s*\n\s*/g, ". ")
    .replace(/\p{C}/gu, "")
    .slice(0, 400);
