import { test as base, expect, type Page } from "@playwright/test";
import { PNG } from "pngjs";
import { tealShare } from "./teal.ts";
import { watchWorkers } from "./watchWorkers.ts";

function refuseWebGL() {
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
    return kind.startsWith("webgl") ? null : getContext.call(this, kind, ...rest);
  };
}

/** Runs in the page: drawing as fast as it can would take every core, and most tests wait only for its workers. */
function drawSeldom(gap) {
  // A test may have wrapped it, to date the frames.
  const request = requestAnimationFrame;
  let waiting = new Map();
  let count = 0;
  window.requestAnimationFrame = (callback) => waiting.set(++count, callback) && count;
  window.cancelAnimationFrame = (id) => waiting.delete(id);
  const draw = (time) => {
    const due = waiting;
    waiting = new Map();
    for (const callback of due.values()) callback(time);
  };
  setInterval(() => request(draw), gap);
}

/** The page, as a person uses it. */
export class App {
  constructor(readonly page: Page) {}

  /** Without WebGL the stage is the diagram, which is quicker. `showFrames` is for a page whose frames are driven. */
  async open(address = "./", { webgl = true, showFrames = null } = {}) {
    if (!webgl) await this.page.addInitScript(refuseWebGL);
    if (!showFrames) await this.page.addInitScript(drawSeldom, webgl ? 250 : 100);
    await this.page.goto(address);
    await expect(async () => {
      await showFrames?.(1, 1);
      await expect(this.page.getByRole("timer")).toHaveText(/\d s$/, { timeout: 100 });
    }).toPass({ intervals: [50] });
    if (webgl && !showFrames) await expect(this.page.locator(".scene")).toHaveAttribute("data-quality");
  }

  button = (name) => this.page.getByRole("button", { name, exact: true });
  box = (name) => this.page.getByRole("textbox", { name });
  slider = (name) => this.page.getByRole("slider", { name });
  choose = (name, value) => this.page.getByRole("combobox", { name, exact: true }).selectOption(value);
  unfold = (title) => this.page.locator("summary", { hasText: title }).click();
  unfoldFall = () =>
    this.page
      .getByRole("button", { name: /fell at/ })
      .first()
      .click();
  readout = async (name) =>
    Number.parseFloat((await this.page.locator(`[data-readout="${name}"] dd`).innerText()).replace("−", "-"));
  time = async () => Number.parseFloat(await this.page.getByRole("timer").innerText());
  landings = () => this.page.evaluate(() => window.landings);

  async type(name, text) {
    await this.box(name).fill(text);
    await this.box(name).press("Enter");
  }

  drop = (name, content) => this.dropAll({ [name]: content });

  async dropAll(files) {
    const dataTransfer = await this.page.evaluateHandle(
      (files) => {
        const transfer = new DataTransfer();
        for (const [name, base64] of files)
          transfer.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], name));
        return transfer;
      },
      Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString("base64")]),
    );
    await this.page.dispatchEvent("main", "drop", { dataTransfer });
  }

  /** Chooses an entry of a menu, and gives the path of the file that it saves. */
  async save(entry, menu = "Share, open and export") {
    await this.button(menu).click();
    const saving = this.page.waitForEvent("download");
    await this.button(entry).click();
    return (await saving).path();
  }

  /** Lets that many simulated seconds pass. */
  async walk(seconds) {
    const until = (await this.time()) + seconds;
    await expect.poll(this.time, { intervals: [100] }).toBeGreaterThanOrEqual(until);
  }

  /** The middle of the window, where the robot is. */
  async picture() {
    const { width, height } = this.page.viewportSize();
    const clip = { x: width / 2 - 120, y: height * 0.15, width: 240, height: height * 0.65 };
    return PNG.sync.read(await this.page.screenshot({ clip })).data;
  }

  robotShare = async () => tealShare(await this.picture());
}

/** Every test also fails on an error in the console, or a request that leaves the page's origin. */
export const test = base.extend<{ app: App }>({
  app: async ({ page, context, baseURL }, use) => {
    const faults = [];
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("pageerror", (error) => faults.push(error.stack));
    context.on("request", (request) => {
      const url = new URL(request.url());
      if (url.protocol !== "data:" && url.origin !== baseURL) faults.push(`Requested ${url}`);
    });
    await page.addInitScript(watchWorkers);
    await use(new App(page));
    expect(faults).toEqual([]);
  },
});

export { expect };
