import { parseArgs } from "node:util";
import { InputError, quote } from "../scenario/errors.ts";
import type { Flag } from "./command.ts";
import { suggest } from "./suggest.ts";

/** Every command takes these. */
export const COMMON_FLAGS: Record<string, Flag> = {
  help: { short: "h", help: "Show this help" },
  version: { short: "v", help: "Show the version" },
};

/** Splits what follows a command into its flags and its other words. */
export function readArguments(args: string[], ownFlags: Record<string, Flag>) {
  const known = { ...ownFlags, ...COMMON_FLAGS };
  const options = Object.fromEntries(
    Object.entries(known).map(([name, { value, short }]) => [
      name,
      { type: value ? ("string" as const) : ("boolean" as const), ...(short && { short }) },
    ]),
  );
  // Not strict, because Node's own messages suggest nothing.
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const flags = new Map<string, string[]>();
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value } = token;
    if (!Object.hasOwn(known, name)) {
      const names = Object.keys(known).map((other) => `--${other}`);
      throw new InputError(`${quote(rawName)} is an unknown flag; ${suggest(rawName, names, "flags here")}`);
    }
    const wanted = known[name].value;
    if (!wanted && value !== undefined) throw new InputError(`${rawName} takes no value`);
    if (wanted && (value === undefined || value.startsWith("--"))) {
      throw new InputError(`${rawName} needs a value: ${rawName} <${wanted}>`);
    }
    flags.set(name, value === undefined ? [] : [...(flags.get(name) ?? []), value]);
  }
  return { flags, words: positionals };
}
