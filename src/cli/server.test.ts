import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { afterAll, expect, test } from "vitest";
import { serveApp } from "./server.ts";

const folder = mkdtempSync(join(tmpdir(), "sealegs-"));
const app = join(folder, "app");
mkdirSync(app);
writeFileSync(join(app, "index.html"), "<h1>Sea Legs</h1>");
writeFileSync(join(app, "physics.wasm"), "");
writeFileSync(join(folder, "app-notes.txt"), "outside");

const server = await serveApp(app, 0);
const { address, port } = server.address();
afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

// Not fetch, which would tidy the path before sending it.
async function request(path) {
  const [response] = await once(get({ host: address, port, path, agent: false }), "response");
  return { status: response.statusCode, type: response.headers["content-type"], body: await text(response) };
}

test("the page is served to this computer alone", async () => {
  expect(address).toBe("127.0.0.1");
  expect(await request("/?preset=push")).toMatchObject({ status: 200, body: "<h1>Sea Legs</h1>" });
});

test("WebAssembly gets the type that lets a browser compile it as it arrives", async () => {
  expect((await request("/physics.wasm")).type).toBe("application/wasm");
});

test.each(["/../app-notes.txt", "/%2e%2e/app-notes.txt", "/absent.js", "/%"])("%s is not found", async (path) => {
  expect(await request(path)).toMatchObject({ status: 404, body: "" });
});

test("a taken port is refused if it was asked for, and passed over if it was not", async () => {
  await expect(serveApp(app, port)).rejects.toThrow(`Port ${port} is taken`);
  const second = await serveApp(app, undefined, port);
  expect(second.address().port).not.toBe(port);
  second.close();
});

test("an app that is not built says how to build it", async () => {
  await expect(serveApp(folder, 0)).rejects.toThrow("npm run build");
});
