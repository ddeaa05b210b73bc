import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";

// `vite build` makes the page; `vite build --ssr` makes the library and the command line.
export default defineConfig(({ isSsrBuild }) => ({
  base: "./",
  plugins: [react()],
  worker: { format: "es" },
  // Left to find it when the worker first asks, the dev server would reload the page.
  optimizeDeps: { include: ["@mujoco/mujoco"] },
  build: isSsrBuild
    ? {
        outDir: "dist/lib",
        copyPublicDir: false,
        rolldownOptions: {
          input: { index: "src/index.ts", cli: "src/cli/main.ts", thread: "src/cli/thread.ts" },
          output: { chunkFileNames: "[name]-[hash].js" },
          // The bundler of whoever uses the library gives MuJoCo's WebAssembly its address.
          external: [/\.wasm\?url$/],
        },
      }
    : { outDir: "dist/app", chunkSizeWarningLimit: 1600 },
  test: { include: ["src/**/*.test.ts"], testTimeout: 120_000 },
}));
