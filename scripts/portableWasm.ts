import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { deflateSync } from "node:zlib";
import type { Plugin } from "vite";

/** For each: our module that fetches it, its file, and its loader, with what bundlers cannot follow there and what does as well. */
const BINARIES = [
  {
    name: "engineBinary",
    file: "@mujoco/mujoco/mujoco.wasm",
    loader: "/mujoco/mujoco.js",
    rewrites: [
      ['await import("module")', 'process.getBuiltinModule("module")'],
      ["createRequire(import.meta.url)", "createRequire(process.execPath)"],
      ['new URL("mujoco.wasm",import.meta.url).href', '"mujoco.wasm"'],
      ["import.meta.url", '""'],
    ],
  },
  {
    name: "runtimeBinary",
    file: "onnxruntime-web/ort-wasm-simd-threaded.wasm",
    loader: "/ort.wasm.bundle.min.mjs",
    rewrites: [
      ['typeof require<"u"?require:', "!1?0:"],
      ['if(typeof require<"u")return require.apply(this,arguments);', ""],
      ['new URL("ort-wasm-simd-threaded.wasm",import.meta.url).href', '"ort.wasm"'],
      ["import.meta.url", '""'],
    ],
  },
];

/** Its reader of files on disk goes unused, and a page's bundler could not follow it. */
const GLTF = {
  loader: "/@gltf-transform/core/dist/index.js",
  rewrites: [['[import("node:fs"), import("node:path")]', "[]"]],
};

function embedded(name: string, file: string): string {
  const binary = readFileSync(createRequire(import.meta.url).resolve(file));
  return `export function ${name}() {
  const text = atob("${deflateSync(binary).toString("base64")}");
  const packed = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) packed[i] = text.charCodeAt(i);
  return new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate"))).arrayBuffer();
}`;
}

/** Bundlers agree on no way to carry a WebAssembly file along, so the library holds MuJoCo's and ONNX Runtime's in scripts. */
export const portableWasm = (): Plugin => ({
  name: "portable-wasm",
  enforce: "pre",
  load(id) {
    const binary = BINARIES.find(({ name }) => id.endsWith(`/${name}.ts`));
    return binary ? embedded(binary.name, binary.file) : null;
  },
  transform: (code, id) =>
    [...BINARIES, GLTF]
      .find(({ loader }) => id.endsWith(loader))
      ?.rewrites.reduce((text, [from, to]) => {
        if (!text.includes(from)) throw new Error(`${id} no longer has ${from}`);
        return text.replaceAll(from, to);
      }, code),
});
