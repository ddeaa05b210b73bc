import type { Plugin } from "vite";

/** A prototype is what V8 keeps in its fast form. */
const SETTLE = `
for (const [name, value] of Object.entries(__vite_ssr_exports__))
  Object.defineProperty(__vite_ssr_exports__, name, { value });
Object.create(__vite_ssr_exports__).settled;
`;

/**
 * Vitest reaches every import through a getter, which slows the simulation's inner loops.
 * Once a module has run, this swaps the getters for their values, unless one of them can still change.
 */
export const plainExports = (): Plugin => ({
  name: "plain-exports",
  apply: (_, { mode }) => mode === "test",
  transform: {
    filter: { id: { include: /\/src\/.*\.ts$/, exclude: /\.test\.ts$/ }, code: { exclude: "export let" } },
    handler: (code) => ({ code: code + SETTLE, map: null }),
  },
});
