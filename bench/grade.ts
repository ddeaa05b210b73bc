import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { runCommand } from "./command.ts";
import { type Figure, timed } from "./report.ts";

const EXERCISE = fileURLToPath(new URL("../exercises/2-legs-apart.json", import.meta.url));
const [COUNT, NARROWEST, WIDEST] = [200, 0.3, 0.5];

export async function grade(): Promise<Figure[]> {
  const folder = mkdtempSync(join(tmpdir(), "sealegs-bench-"));
  const scenario = join(folder, "scenario");
  writeFileSync(scenario, JSON.stringify(JSON.parse(readFileSync(EXERCISE, "utf8")).scenario));
  for (let i = 0; i < COUNT; i++) {
    const set = { "gait.stepWidth": NARROWEST + ((WIDEST - NARROWEST) * i) / (COUNT - 1) };
    writeFileSync(join(folder, `${i}.json`), JSON.stringify({ version: 1, name: `Hand-in ${i}`, set }));
  }
  const axis = `gait.stepWidth=${NARROWEST}:${WIDEST}:${COUNT}`;
  const grading = await timed(() => runCommand("grade", EXERCISE, folder, "--json"), 5);
  const sweeping = await timed(() => runCommand("sweep", scenario, "--vary", axis, "--json"), 5);
  rmSync(folder, { recursive: true });
  return [
    {
      name: `Grading ${COUNT} hand-ins, over a sweep of the same runs`,
      value: grading / sweeping,
      unit: "×",
      atMost: 2,
    },
  ];
}
