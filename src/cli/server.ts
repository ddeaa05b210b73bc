import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import sirv from "sirv";
import { InputError } from "../scenario/errors.ts";

export const DEFAULT_PORT = 4747;
const LOOPBACK = "127.0.0.1";
const ANY_FREE_PORT = 0;

/** Serves `folder` to this computer alone. A `port` that was asked for is kept to; `usualPort` gives way if taken. */
export async function serveApp(folder: string, port?: number, usualPort = DEFAULT_PORT): Promise<Server> {
  if (!existsSync(join(folder, "index.html"))) {
    throw new InputError(`The playground is not built: ${folder} has no index.html. Run "npm run build" first`);
  }
  // With `dev`, each request looks at the disk, so that the app can be rebuilt while it is served.
  const server = createServer(sirv(folder, { dev: true, etag: true }));
  const listen = (on: number) => once(server.listen(on, LOOPBACK), "listening");
  try {
    await listen(port ?? usualPort);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== "EADDRINUSE" && code !== "EACCES") throw error;
    if (port !== undefined) {
      const problem = code === "EADDRINUSE" ? "is taken" : "is not open to this user";
      throw new InputError(`Port ${port} ${problem}; choose another, or leave --port out to get a free one`);
    }
    await listen(ANY_FREE_PORT);
  }
  return server;
}

export const addressOf = (server: Server): string => `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
