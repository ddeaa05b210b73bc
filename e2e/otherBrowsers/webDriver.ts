// Playwright drives only its own builds of Firefox and WebKit. WebDriver drives those that people have.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";

const ELEMENT = "element-6066-11e4-a52e-4f735466cecf";
const PATIENCE = 45_000;
export const ENTER = "\uE007";
const COMMAND = process.platform === "darwin" ? "\uE03D" : "\uE009";

export const BROWSERS = {
  webkit: {
    driver: process.platform === "darwin" ? "safaridriver" : "WebKitWebDriver",
    capabilities: {},
    install: "On Debian, install webkit2gtk-driver, xvfb and xauth. On macOS, run safaridriver --enable.",
  },
  firefox: {
    driver: "geckodriver",
    capabilities: { "moz:firefoxOptions": { prefs: { "webgl.force-enabled": true } } },
    install: "Install Firefox, and put geckodriver on the PATH. Linux with no display also needs xvfb and xauth.",
  },
};

/** Tries until it gives something true. */
export async function until(what, attempt, patience = PATIENCE) {
  let cause = null;
  for (const end = Date.now() + patience; Date.now() < end; await sleep(200)) {
    try {
      const value = await attempt();
      if (value) return value;
    } catch (error) {
      cause = error;
    }
  }
  throw new Error(`Waited in vain for ${what}`, { cause });
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

function startDriver(driver, port) {
  const headless = process.platform === "linux" && !process.env.DISPLAY;
  const display = headless ? ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1280x900x24"] : [];
  const [command, ...flags] = [...display, driver, `--port=${port}`];
  const child = spawn(command, flags, { detached: true, stdio: "ignore" }).on("error", () => {});
  // The group holds the display and the browser too.
  const stop = () =>
    child.pid && child.exitCode === null && process.kill(process.platform === "win32" ? child.pid : -child.pid);
  child.unref();
  process.once("SIGINT", () => process.exit(130)).once("exit", stop);
}

export async function launch({ driver, capabilities, install }) {
  const port = await freePort();
  startDriver(driver, port);
  async function ask(method, path, body) {
    const headers = { "Content-Type": "application/json" };
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, headers, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }
  await until(`${driver} to start. ${install}`, () => ask("GET", "/status"), 15_000);
  const session = await ask("POST", "/session", { capabilities: { alwaysMatch: capabilities } });
  const post = (path, body = {}) => ask("POST", `/session/${session.sessionId}${path}`, body);
  const click = (xpath) =>
    until(xpath, async () => {
      const element = await post("/element", { using: "xpath", value: xpath });
      await post(`/element/${element[ELEMENT]}/click`);
      return true;
    });
  const holding = (value, ...within) => [{ type: "keyDown", value }, ...within, { type: "keyUp", value }];
  async function typeOver(xpath, text) {
    await click(xpath);
    const actions = [...holding(COMMAND, ...holding("a")), ...[...text].flatMap((key) => holding(key))];
    await post("/actions", { actions: [{ type: "key", id: "keyboard", actions }] });
  }
  await post("/window/rect", { width: 1200, height: 860 });
  return {
    version: `${session.capabilities.browserName} ${session.capabilities.browserVersion}`,
    visit: (url) => post("/url", { url }),
    run: (inPage, ...args) => post("/execute/sync", { script: `return (${inPage})(...arguments)`, args }),
    click,
    typeOver,
    screenshot: async () => Buffer.from(await ask("GET", `/session/${session.sessionId}/screenshot`), "base64"),
    quit: () => ask("DELETE", `/session/${session.sessionId}`),
  };
}
