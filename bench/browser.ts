import { fileURLToPath } from "node:url";
import { chromium, type Page } from "@playwright/test";
import { preview } from "vite";
import { launchOptions } from "../e2e/browser.ts";

export interface Probe {
  frames: Map<number, { script: number; drawCalls: number }>;
  commits: number;
  /** Otherwise draw calls are counted and not passed on. */
  paints: boolean;
  /** At the next display frame: its time, ms, and the simulated time on show, s. */
  look(): Promise<{ wall: number; time: number }>;
}

declare global {
  const probe: Probe;
}

/** Serves the production build, and gives `use` a blank page that will carry the probe. */
export async function withPage<Result>(use: (page: Page, address: string) => Promise<Result>): Promise<Result> {
  const server = await preview({ preview: { host: "127.0.0.1", port: 0 }, logLevel: "error" });
  const browser = await chromium.launch(await launchOptions());
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    page.setDefaultTimeout(600_000);
    await page.addInitScript({ path: fileURLToPath(new URL("probe.js", import.meta.url)) });
    return await use(page, server.resolvedUrls?.local[0] as string);
  } finally {
    await browser.close();
    await server.close();
  }
}

/** Each display frame's script time and draw calls, and React's commits, over the next `count` frames. */
export async function watchFrames(page: Page, count: number) {
  await page.evaluate(() => {
    probe.frames.clear();
    probe.commits = 0;
  });
  await page.waitForFunction((count) => probe.frames.size >= count, count, { polling: 500 });
  return page.evaluate(() => ({ frames: [...probe.frames.values()], commits: probe.commits }));
}
