import { spawnSync } from "node:child_process";

const REPORT_MEMORY = "data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";

/** The largest resident size of Node with those arguments, MB. */
export function peakOfNode(...args: string[]): number {
  const { status, stderr } = spawnSync(process.execPath, ["--import", REPORT_MEMORY, ...args], { encoding: "utf8" });
  if (status !== 0) throw new Error(stderr);
  return Number(stderr.trim().split("\n").at(-1)) * 1.024e-3;
}
