import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { median } from "../src/math/scalars.ts";
import { watchFrames, withPage } from "./browser.ts";
import type { Figure } from "./report.ts";

export const page = (): Promise<Figure[]> =>
  withPage(async (page, address) => {
    const scripts = new Set<string>();
    page
      .context()
      .on("request", (request) => /\.(js|wasm)$/.test(request.url()) && scripts.add(new URL(request.url()).pathname));
    await page.goto(address);
    await page.waitForFunction(() => [...probe.frames.values()].some((frame) => frame.drawCalls > 0));
    const bytes = [...scripts].reduce((sum, path) => sum + gzipSync(readFileSync(`dist/app${path}`)).length, 0);
    await watchFrames(page, 100);
    const { frames, commits } = await watchFrames(page, 100);
    // Software painting takes every core, so the page's code has to wait for one.
    await page.evaluate(() => Object.assign(probe, { paints: false }).paints);
    await watchFrames(page, 300);
    const unpainted = (await watchFrames(page, 300)).frames;
    return [
      { name: "Compressed script before the first picture", value: bytes / 1000, unit: "KB", atMost: 500 },
      {
        name: "Page script per frame, median, painting in software",
        value: median(frames.map(({ script }) => script)),
        unit: "ms",
        atMost: 4,
      },
      {
        name: "  with the draw calls not painted",
        value: median(unpainted.map(({ script }) => script)),
        unit: "ms",
        atMost: 4,
      },
      {
        name: "Draw calls per frame",
        value: Math.max(...frames.map(({ drawCalls }) => drawCalls)),
        unit: "",
        atMost: 150,
      },
      { name: `React commits in ${frames.length} frames`, value: commits, unit: "", atMost: 0 },
    ];
  });
