import { InputError, quote } from "../../scenario/errors.ts";
import type { Command } from "../command.ts";
import { APP_FOLDER } from "../installation.ts";
import { addressOf, DEFAULT_PORT, serveApp } from "../server.ts";

const MAX_PORT = 65_535;

export const serveCommand: Command = {
  help: "Serve the playground on this computer",
  flags: { port: { value: "number", help: `The port; otherwise ${DEFAULT_PORT}, or any free one if that is taken` } },
  async run({ flags }, { print }) {
    const port = flags.get("port")?.at(-1);
    const server = await serveApp(APP_FOLDER, port === undefined ? undefined : parsePort(port));
    print(`Sea Legs is at ${addressOf(server)} (Ctrl+C stops it)`);
  },
};

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= MAX_PORT) return Number(text);
  throw new InputError(`--port is ${quote(text)}; it must be a whole number between 0 and ${MAX_PORT}`);
}
