import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { deflateSync } from "node:zlib";
import type { Plugin } from "vite";

/** In MuJoCo's loader: what bundlers cannot follow, and what does as well when the binary is handed to it. */
const REWRITES = [
  ['await import("module")', 'process.getBuiltinModule("module")'],
  ["createRequire(import.meta.url)", "createRequire(process.execPath)"],
  ['new URL("mujoco.wasm",import.meta.url).href', '"mujoco.wasm"'],
  ["import.meta.url", '""'],
];

function embeddedBinary(): string {
  const binary = readFileSync(createRequire(import.meta.url).resolve("@mujoco/mujoco/mujoco.wasm"));
  return `export function engineBinary() {
  const text = atob("${deflateSync(binary, { level: 9 }).toString("base64")}");
  const packed = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) packed[i] = text.charCodeAt(i);
  return new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate"))).arrayBuffer();
}`;
}

/** Bundlers agree on no way to carry a WebAssembly file along, so the library holds MuJoCo's in a script. */
export const portableMujoco = (): Plugin => ({
  name: "portable-mujoco",
  enforce: "pre",
  load: (id) => (id.endsWith("/engine/engineBinary.ts") ? embeddedBinary() : null),
  transform: (code, id) =>
    id.endsWith("/mujoco/mujoco.js")
      ? REWRITES.reduce((text, [from, to]) => {
          if (!text.includes(from)) throw new Error(`MuJoCo's loader no longer has ${from}`);
          return text.replaceAll(from, to);
        }, code)
      : null,
});
