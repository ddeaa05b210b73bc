import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync, truncateSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { peakOfNode } from "./memory.ts";
import type { Figure } from "./report.ts";

const peakOf = (...args: string[]) => peakOfNode("dist/lib/cli.js", "run", ...args);

export async function mcap(): Promise<Figure[]> {
  const folder = mkdtempSync(join(tmpdir(), "sealegs-bench-"));
  const [bag, out] = [join(folder, "bag.mcap"), join(folder, "out.mcap")];
  try {
    spawnSync(process.execPath, ["--import", "tsx", "bench/largeBag.js", bag], { stdio: "inherit" });
    const { size } = statSync(bag);
    const open = () => peakOf("case-a", "--set", "duration=60", "--recording", bag, "--start", "30");
    const indexed = open();
    truncateSync(bag, Math.floor(0.95 * size));
    const cutOff = open();
    const written = ["case-d", "full-d"].map((preset): Figure => {
      peakOf(preset, "--set", "duration=300", "--out", out);
      return { name: `Five minutes of ${preset} as MCAP`, value: statSync(out).size / 1e6, unit: "MB", atMost: 50 };
    });
    return [
      {
        name: `Memory to open an MCAP file of ${(size / 1e9).toFixed(1)} GB with images`,
        value: indexed,
        unit: "MB",
        atMost: 300,
      },
      { name: "The same, cut off before its index", value: cutOff, unit: "MB", atMost: 300 },
      ...written,
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
