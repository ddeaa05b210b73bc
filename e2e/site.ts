import { once } from "node:events";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import sirv from "sirv";

/** A copy of the built app on a plain static server, under a sub-path, as GitHub Pages would hold it. */
export async function hostCopy() {
  const root = mkdtempSync(join(tmpdir(), "sealegs-site-"));
  const folder = join(root, "some", "course");
  cpSync("dist/app", folder, { recursive: true });
  const server = createServer(sirv(root, { dev: true })).listen(0, "127.0.0.1");
  const asked = [];
  server.on("request", ({ url }) => asked.push(url));
  await once(server, "listening");
  const stop = () => server.close().closeAllConnections();
  const remove = () => {
    stop();
    rmSync(root, { recursive: true });
  };
  return { folder, asked, address: `http://127.0.0.1:${server.address().port}/some/course/`, stop, remove };
}
