import { fileURLToPath } from "node:url";
import type { Plugin } from "vite";

const VITES_HELPER = "\0vite/preload-helper.js";
const OURS = fileURLToPath(new URL("../src/app/browser/onDemand.ts", import.meta.url));

/** Vite wraps each `import()` in a helper. This puts one in its place that can be tried again after a failure. */
export const onDemand = (): Plugin => ({
  name: "on-demand",
  apply: "build",
  enforce: "pre",
  load: (id) => (id === VITES_HELPER ? `export { loadOnDemand as __vitePreload } from ${JSON.stringify(OURS)};` : null),
});
