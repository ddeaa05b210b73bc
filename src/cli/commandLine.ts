import { InputError, quote } from "../scenario/errors.ts";
import { PRESETS } from "../scenario/presets/index.ts";
import { readArguments } from "./arguments.ts";
import { printable } from "./columns.ts";
import type { Terminal } from "./command.ts";
import { COMMANDS, DEFAULT_COMMAND } from "./commands/index.ts";
import { helpText, usageOf } from "./help.ts";
import { installedVersion } from "./installation.ts";
import { titleOf } from "./loadScenario.ts";
import { suggest } from "./suggest.ts";

const BAD_INPUT = 2;

/** Resolves to the exit status. Only a fault of our own is thrown. */
export async function runCommandLine(args: string[], terminal: Terminal): Promise<number> {
  try {
    await dispatch(args, terminal);
    return 0;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    terminal.warn(`sealegs: ${printable(error.message)}`);
    return BAD_INPUT;
  }
}

async function dispatch(args: string[], terminal: Terminal): Promise<void> {
  const named = args.length > 0 && !args[0].startsWith("-");
  const [name, ...rest] = named ? args : [DEFAULT_COMMAND, ...args];
  if (name === "help") return terminal.print(helpText());
  if (!Object.hasOwn(COMMANDS, name)) throw unknownCommand(name);
  const misplaced = !named && args.find((word) => Object.hasOwn(COMMANDS, word));
  if (misplaced && !args.includes("--help")) {
    throw new InputError(`The command comes before its flags: ${usageOf(misplaced)} ${args[0]}`);
  }

  const command = COMMANDS[name];
  const { flags, words } = readArguments(rest, command.flags);
  if (flags.has("help")) return terminal.print(helpText());
  if (flags.has("version")) return terminal.print(installedVersion());
  const extra = command.rest ? undefined : words.at(command.operand ? 1 : 0);
  if (extra !== undefined) throw new InputError(`${quote(extra)} is one word too many for ${usageOf(name)}`);
  if (command.operand && !words[0])
    throw new InputError(
      `${name} needs ${/^[aeiou]/.test(command.operand) ? "an" : "a"} ${command.operand}: ${usageOf(name)}`,
    );
  if (command.rest && words.length < 2) throw new InputError(`${name} needs a ${command.rest}: ${usageOf(name)}`);
  try {
    await command.run({ operand: words[0] ?? "", rest: words.slice(1), flags }, terminal);
  } catch (error) {
    const isPlanners = error instanceof InputError && error.message.startsWith("Your planner");
    throw isPlanners ? new InputError(`${flags.get("planner")?.at(-1) ?? titleOf(words[0])}: ${error.message}`) : error;
  }
}

function unknownCommand(word: string): InputError {
  const isScenario = Object.hasOwn(PRESETS, word) || /\.json$/i.test(word);
  const advice = isScenario ? `did you mean sealegs run ${word}?` : suggest(word, Object.keys(COMMANDS), "commands");
  return new InputError(`${quote(word)} is an unknown command; ${advice}`);
}
