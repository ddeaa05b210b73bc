import { basename, dirname } from "node:path";
import { simulate } from "../src/library.ts";
import { presets } from "../src/scenario/presets/index.ts";
import { hasMakers, MAKERS, SKIPPER } from "../src/testing/robots.ts";
import { withPage } from "./browser.ts";
import { peakOfNode } from "./memory.ts";
import { rates } from "./realTime.ts";
import { type Figure, timed } from "./report.ts";

const DURATION = 20;

async function walking(name: string, robot: string): Promise<Figure[]> {
  const { scenario, metrics } = await simulate({ ...presets["case-d"], model: "full", duration: DURATION }, { robot });
  const seconds = await timed(() => simulate(scenario), 1);
  return [
    { name: `${name}: speed error on case D's deck`, value: metrics.speedError ?? Infinity, unit: "m/s", atMost: 0.04 },
    { name: "  in full physics", value: DURATION / seconds, unit: "× real time", atLeast: 3 },
  ];
}

/** In the page, painting in software, beside Digit in the same browser. */
const drawing = (folders: string[]) =>
  withPage(async (page, address) => {
    await page.goto(`${address}#preset=case-d`);
    const digit = await rates(page);
    const figures: Figure[] = [];
    await page.getByText("Robot", { exact: true }).click();
    for (const folder of folders) {
      await page.getByRole("button", { name: "Another robot…" }).click();
      const chooser = page.waitForEvent("filechooser");
      await page.getByRole("button", { name: "Open a folder…" }).click();
      await (await chooser).setFiles(folder);
      await page.getByLabel("The model's file").waitFor();
      await page.getByRole("button", { name: "Walk it", exact: true }).click();
      const { frames } = await rates(page);
      figures.push(
        { name: `${basename(folder)}: frames a second`, value: frames, unit: "", atLeast: 20 },
        { name: "  over Digit's", value: frames / digit.frames, unit: "×" },
      );
    }
    return figures;
  });

export async function robots(): Promise<Figure[]> {
  if (!hasMakers) console.log("H1 and G1 are left out: see SEALEGS_UNITREE in docs/robots.md.");
  const memory = peakOfNode("--import", "tsx", "bench/largeRobot.js");
  const figures: Figure[] = [
    { name: "Memory to load a robot of a million triangles", value: memory, unit: "MB", atMost: 600 },
  ];
  for (const [name, path] of Object.entries({ Skipper: SKIPPER, ...(hasMakers && MAKERS) }))
    figures.push(...(await walking(name, path)));
  return [...figures, ...(hasMakers ? await drawing([MAKERS["H1, MJCF"], MAKERS["G1, MJCF"]].map(dirname)) : [])];
}
