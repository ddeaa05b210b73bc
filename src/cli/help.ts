import { COMMON_FLAGS } from "./arguments.ts";
import { columns } from "./columns.ts";
import type { Flag } from "./command.ts";
import { COMMANDS, DEFAULT_COMMAND } from "./commands/index.ts";

export function usageOf(name: string): string {
  const { operand, rest } = COMMANDS[name];
  return `sealegs ${name === DEFAULT_COMMAND ? `[${name}]` : name}${operand ? ` <${operand}>` : ""}${rest ? ` <${rest}>…` : ""}`;
}

const flagRows = (flags: Record<string, Flag>, prefix: string) =>
  Object.entries(flags).map(([name, { value, help }]): [string, string] => [
    `${prefix}--${name}${value ? ` <${value}>` : ""}`,
    help,
  ]);

export function helpText(): string {
  const rows = Object.entries(COMMANDS).flatMap(([name, { help, flags }]): [string, string][] => [
    [usageOf(name), help],
    ...flagRows(flags, "    "),
  ]);
  return [
    "Sea Legs: the humanoid Digit walks on a swaying deck.",
    columns([...rows, ...flagRows(COMMON_FLAGS, "sealegs ")], "  "),
    "Example: sealegs run case-c --set planner=static --set sway.y.0.amplitude=0.02",
    "Exit status: 0 for a finished run, even one that fell; 2 for bad input.",
  ].join("\n\n");
}
