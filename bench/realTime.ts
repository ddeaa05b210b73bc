import type { Page } from "@playwright/test";
import { median } from "../src/math/scalars.ts";
import { withPage } from "./browser.ts";
import type { Figure } from "./report.ts";

const VISITS = 3;
/** ms. */
const SETTLING = 3000;
const WATCHED = 8000;

/** From asking for the page until a frame that shows at least `time` has been painted, s. Each visit is a new browser's first. */
async function secondsUntil(hash: string, time: number): Promise<number> {
  const visit = async (page: Page, address: string) => {
    await page.goto(address + hash, { waitUntil: "commit" });
    return page.evaluate(async (time) => {
      while (!((await probe.look()).time >= time && document.querySelector(".scene canvas")));
      await probe.look();
      return performance.now() / 1000;
    }, time);
  };
  const times: number[] = [];
  for (let i = 0; i < VISITS; i++) times.push(await withPage(visit));
  return median(times);
}

/** Frames in which the scene was drawn, and simulated seconds, for each second on the wall clock. */
export async function rates(page: Page): Promise<{ frames: number; pace: number }> {
  await page.waitForTimeout(SETTLING);
  return page.evaluate(async (watched) => {
    const start = await probe.look();
    probe.frames.clear();
    let end = await probe.look();
    while (end.wall - start.wall < watched) end = await probe.look();
    const drawn = [...probe.frames.values()].filter(({ drawCalls }) => drawCalls > 0).length;
    const seconds = (end.wall - start.wall) / 1000;
    return { frames: drawn / seconds, pace: (end.time - start.time) / seconds };
  }, WATCHED);
}

export async function realTime(): Promise<Figure[]> {
  const [first, sought] = [await secondsUntil("", 0.01), await secondsUntil("#preset=case-d&t=60", 60)];
  const [chosen, full, diagram] = await withPage(async (page, address) => {
    await page.goto(address);
    const chosen = await rates(page);
    await page.getByRole("button", { name: "More", exact: true }).click();
    await page.getByLabel("3D quality").selectOption("full");
    await page.keyboard.press("Escape");
    await page.locator('[data-quality="full"]').waitFor();
    const full = await rates(page);
    await page.getByRole("button", { name: "Diagram" }).click();
    return [chosen, full, await rates(page)];
  });
  return [
    { name: "First motion, painting in software", value: first, unit: "s", atMost: 3 },
    { name: "A link to t=60 shows its moment later than that by", value: sought - first, unit: "s", atMost: 3 },
    { name: "Frames a second at the level that the page chooses", value: chosen.frames, unit: "", atLeast: 20 },
    { name: "  over those at full quality", value: chosen.frames / full.frames, unit: "×", atLeast: 6 },
    { name: "Simulated time over the wall clock's, at that level", value: chosen.pace, unit: "×", atLeast: 0.97 },
    {
      name: `  at full quality, ${full.frames.toFixed(1)} frames a second`,
      value: full.pace,
      unit: "×",
      atLeast: 0.97,
    },
    { name: "  in the diagram", value: diagram.pace, unit: "×", atLeast: 0.97 },
  ];
}
