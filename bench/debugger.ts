import type { Page } from "@playwright/test";
import { median } from "../src/math/scalars.ts";
import { withPage } from "./browser.ts";
import type { Figure } from "./report.ts";

const SCRUBS = 30;
const ADDED_SIGNALS = ["deck.vx", "joint.left-knee"];

const reaches = (page: Page, time: number) =>
  page.waitForFunction((time) => Number.parseFloat(document.querySelector(".clock")?.textContent ?? "") >= time, time, {
    polling: 200,
  });

async function openSixPlots(page: Page): Promise<void> {
  await page.getByRole("button", { name: "Inspect" }).first().click();
  for (const name of ADDED_SIGNALS) await page.getByLabel("Add a signal").pressSequentially(`${name}\n`);
}

/** The script time of the display frame that follows each move along the timeline, ms. */
async function scrub(page: Page): Promise<number> {
  const box = await page.getByRole("slider", { name: "Timeline" }).boundingBox();
  if (!box) throw new Error("The timeline is not on screen");
  const times: number[] = [];
  await page.mouse.move(box.x + 20, box.y + 10);
  await page.mouse.down();
  for (let i = 1; i <= SCRUBS; i++) {
    await page.evaluate(() => probe.frames.clear());
    await page.mouse.move(box.x + 20 + ((box.width - 40) * i) / SCRUBS, box.y + 10);
    await page.waitForFunction(() => [...probe.frames.values()].some(({ drawCalls }) => drawCalls > 0), null, {
      polling: 50,
    });
    times.push(await page.evaluate(() => [...probe.frames.values()].reduce((sum, { script }) => sum + script, 0)));
  }
  await page.mouse.up();
  return median(times);
}

export const scrubbing = (): Promise<Figure[]> =>
  withPage(async (page, address) => {
    await page.goto(`${address}#preset=case-d&t=310`);
    await reaches(page, 310);
    await openSixPlots(page);
    const near = await scrub(page);
    for (let i = 0; i < 6; i++) await page.getByRole("button", { name: "Zoom out" }).click();
    const whole = await scrub(page);
    return [
      { name: "A scrub with a full history and six plots of 6 s, median", value: near, unit: "ms", atMost: 16 },
      { name: "The same with all five minutes in each plot", value: whole, unit: "ms", atMost: 16 },
    ];
  });

/** One page walks for an hour. Its clock is hurried, and it draws no scene, or this would take the hour. */
export const memory = (): Promise<Figure[]> =>
  withPage(async (page, address) => {
    await page.addInitScript(`{
      const { getContext } = HTMLCanvasElement.prototype;
      HTMLCanvasElement.prototype.getContext = function (kind) { return kind === "2d" ? getContext.call(this, kind) : null; };
      const request = requestAnimationFrame;
      window.requestAnimationFrame = (callback) => request((time) => { probe.frames.clear(); callback(10 * time); });
    }`);
    await page.goto(address);
    await openSixPlots(page);
    await page.getByLabel("Playback speed").selectOption("4");
    const held: number[] = [];
    for (const time of [600, 3600]) {
      await reaches(page, time);
      held.push(await heldBytes(page));
    }
    return [
      { name: "Memory of the page and its worker after ten minutes", value: held[0] / 1e6, unit: "MB" },
      { name: "Memory after an hour, over that", value: held[1] / held[0], unit: "×", atMost: 1.1 },
    ];
  });

type Usage = { usedSize: number; backingStorageSize: number };

/** The heaps and array buffers of the page and of its simulation worker, after a collection. */
async function heldBytes(page: Page): Promise<number> {
  const devtools = await page.context().newCDPSession(page);
  const { targetInfos } = await devtools.send("Target.getTargets");
  const targetId = targetInfos.find(({ type }) => type === "worker")?.targetId ?? "";
  const { sessionId } = await devtools.send("Target.attachToTarget", { targetId, flatten: false });
  let asked = 0;
  const askWorker = async (method: string) => {
    const id = ++asked;
    const answer = new Promise<Usage>((resolve) =>
      devtools.on("Target.receivedMessageFromTarget", ({ message }) => {
        const reply = JSON.parse(message);
        if (reply.id === id) resolve(reply.result);
      }),
    );
    await devtools.send("Target.sendMessageToTarget", { sessionId, message: JSON.stringify({ id, method }) });
    return answer;
  };
  await askWorker("HeapProfiler.collectGarbage");
  await devtools.send("HeapProfiler.collectGarbage");
  const usages = [await askWorker("Runtime.getHeapUsage"), await devtools.send("Runtime.getHeapUsage")];
  await devtools.detach();
  return usages.reduce((sum, { usedSize, backingStorageSize }) => sum + usedSize + backingStorageSize, 0);
}
