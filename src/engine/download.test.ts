import { once } from "node:events";
import { statSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { gzipSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { download } from "./download.ts";
import { ENGINE_BYTES } from "./engineBinary.ts";

const FILE = Buffer.alloc(1_000_000, "sea legs");

async function serve(answer): Promise<string> {
  const server = createServer((_request, response) => answer(response)).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, "listening");
  return `http://127.0.0.1:${server.address().port}/mujoco.wasm`;
}

test.each([
  ["with no length", (response) => response.write(FILE, () => response.end())],
  ["compressed", (response) => response.setHeader("Content-Encoding", "gzip").end(gzipSync(FILE))],
])("a file that comes %s arrives whole, with progress that rises to 1", async (_name, answer) => {
  const shares = [];
  const bytes = await download(await serve(answer), FILE.length, (share) => shares.push(share));
  expect(Buffer.from(bytes).equals(FILE)).toBe(true);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.some((share) => share > 0 && share < 0.9)).toBe(true);
  expect(shares.indexOf(1)).toBe(shares.length - 1);
});

test("a missing file is named, with the server's answer", async () => {
  const url = await serve((response) => response.writeHead(404).end());
  await expect(download(url, 1)).rejects.toThrow(`the server answered 404 for ${url}`);
});

test("the progress bar knows the size of the MuJoCo that is installed", () => {
  expect(statSync(createRequire(import.meta.url).resolve("@mujoco/mujoco/mujoco.wasm")).size).toBe(ENGINE_BYTES);
});
