import { readFileSync } from "node:fs";
import { ALL_FORMATS, BufferSource, EncodedPacketSink, Input } from "mediabunny";
import { expect, test } from "./app.ts";
import { tealShare } from "./teal.ts";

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

/** Runs in a page: the video's pixels at those times. */
async function picturesIn({ bytes, times }) {
  const video = document.createElement("video");
  video.src = URL.createObjectURL(new Blob([Uint8Array.from(atob(bytes), (letter) => letter.charCodeAt(0))]));
  await new Promise((onloadeddata, onerror) => Object.assign(video, { onloadeddata, onerror }));
  const context = new OffscreenCanvas(320, 180).getContext("2d");
  const pictures = [];
  for (const currentTime of times) {
    await new Promise((onseeked) => Object.assign(video, { onseeked, currentTime }));
    context.drawImage(video, 0, 0, 320, 180);
    pictures.push([...context.getImageData(0, 0, 320, 180).data]);
  }
  return pictures;
}

test("a video shows the robot moving, with every frame evenly spaced, however long each took to paint", async ({
  app,
  page,
  browser,
}) => {
  await app.open("./#preset=case-a&t=2");
  await expect.poll(app.time).toBe(2);
  await askForVideo(app);
  await app.type("Start", "99");
  await expect(app.button("Make the video")).toBeDisabled();
  await app.type("Start", "1,5");
  await app.button("360p").click();
  const saving = page.waitForEvent("download", { timeout: 120_000 });
  await app.button("Make the video").click();
  const { height, times } = await framesOf(saving);
  expect([height, times.length]).toEqual([360, 15]);
  for (const [frame, time] of times.entries()) expect(time).toBeCloseTo(frame / 30, 2);
  await expect.poll(app.time).toBe(2);

  const bytes = readFileSync(await (await saving).path()).toString("base64");
  const blank = await browser.newPage();
  const [first, last] = await blank.evaluate(picturesIn, { bytes, times: [0.01, 0.48] });
  await blank.close();
  expect(Math.min(tealShare(Uint8Array.from(first)), tealShare(Uint8Array.from(last)))).toBeGreaterThan(0.004);
  expect(first.filter((value, i) => Math.abs(value - last[i]) > 40).length).toBeGreaterThan(200);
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
