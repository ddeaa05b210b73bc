import { readFileSync } from "node:fs";
import { ALL_FORMATS, BufferSource, EncodedPacketSink, Input } from "mediabunny";
import { expect, test } from "./app.ts";

async function askForVideo(app) {
  await app.button("Share, open and export").click();
  await app.button("Record a video").click();
}

async function framesOf(download) {
  const source = new BufferSource(readFileSync(await (await download).path()));
  const track = await new Input({ source, formats: ALL_FORMATS }).getPrimaryVideoTrack();
  const times = [];
  for await (const { timestamp } of new EncodedPacketSink(track).packets()) times.push(timestamp);
  return { height: track.displayHeight, times: times.sort((a, b) => a - b) };
}

test("a video has every frame, evenly spaced, however long each took to paint", async ({ app, page }) => {
  await app.open("./#preset=case-a&t=2");
  await expect.poll(app.time).toBe(2);
  await askForVideo(app);
  await app.type("Start", "1,5");
  await app.button("360p").click();
  const saving = page.waitForEvent("download", { timeout: 120_000 });
  await app.button("Make the video").click();
  const { height, times } = await framesOf(saving);
  expect([height, times.length]).toEqual([360, 15]);
  for (const [frame, time] of times.entries()) expect(time).toBeCloseTo(frame / 30, 2);
  await expect.poll(app.time).toBe(2);
});

test("it shows its progress, and Cancel saves nothing and puts the cursor back", async ({ app, page }) => {
  const saved = [];
  page.on("download", (download) => saved.push(download));
  await app.open("./#preset=case-a&t=20", { webgl: false });
  await expect.poll(app.time).toBe(20);
  await askForVideo(app);
  await app.button("0.1×").click();
  await app.button("Make the video").click();
  await expect(page.getByText(/^[1-9]\d* of 3000 frames/)).toBeVisible();
  await app.button("Cancel").click();
  await expect.poll(app.time).toBe(20);
  expect(saved).toEqual([]);
});

test("a browser with no encoder records what is shown", async ({ app, page }) => {
  await page.addInitScript(() => delete window.VideoEncoder);
  await app.open();
  await askForVideo(app);
  await app.walk(2);
  const saving = page.waitForEvent("download");
  await app.button("Stop and save the video").click();
  expect((await framesOf(saving)).times.length).toBeGreaterThan(1);
});
