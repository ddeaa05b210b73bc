import type { Command } from "../command.ts";
import { paperCommand } from "./paper.ts";
import { presetsCommand } from "./presets.ts";
import { runCommand } from "./run.ts";
import { serveCommand } from "./serve.ts";
import { sweepCommand } from "./sweep.ts";

export const COMMANDS: Record<string, Command> = {
  serve: serveCommand,
  run: runCommand,
  sweep: sweepCommand,
  presets: presetsCommand,
  paper: paperCommand,
};

/** What plain `sealegs` does. */
export const DEFAULT_COMMAND = "serve";
