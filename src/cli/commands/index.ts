import type { Command } from "../command.ts";
import { presetsCommand } from "./presets.ts";
import { runCommand } from "./run.ts";
import { serveCommand } from "./serve.ts";

export const COMMANDS: Record<string, Command> = {
  serve: serveCommand,
  run: runCommand,
  presets: presetsCommand,
};

/** What plain `sealegs` does. */
export const DEFAULT_COMMAND = "serve";
