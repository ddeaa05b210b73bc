import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { chromium, type LaunchOptions } from "@playwright/test";

/** WebGL in software, so that it is the same with or without a graphics card, and no calls home. */
const ARGS = [
  "--use-gl=angle",
  "--use-angle=swiftshader",
  "--enable-unsafe-swiftshader",
  "--disable-gpu-compositing",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

async function findChromium(): Promise<string> {
  if (process.env.SEALEGS_CHROMIUM) return process.env.SEALEGS_CHROMIUM;
  if (existsSync(chromium.executablePath())) return chromium.executablePath();
  if (process.platform === "linux" && process.arch === "x64") {
    return (await import("@sparticuz/chromium")).default.executablePath();
  }
  execSync("npx playwright install chromium", { stdio: ["ignore", process.stderr, process.stderr] });
  return chromium.executablePath();
}

/** The one named in `SEALEGS_CHROMIUM`, or Playwright's own, or on Linux the one that npm installed. */
export const launchOptions = async (): Promise<LaunchOptions> => ({ executablePath: await findChromium(), args: ARGS });
