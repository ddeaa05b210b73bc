export interface Terminal {
  /** A line or more on standard output. */
  print(text: string): void;
  /** The same on standard error. */
  warn(text: string): void;
}

export interface Flag {
  help: string;
  /** What its value is called in the help. A flag without one is a switch. */
  value?: string;
  short?: string;
}

export interface Arguments {
  /** Empty for a command that takes none. */
  operand: string;
  /** The words after it, for a command that takes them. */
  rest: readonly string[];
  /** Each flag that was given, with its values in order. A switch has none. */
  flags: ReadonlyMap<string, readonly string[]>;
}

export interface Command {
  help: string;
  /** What the one word after the command is, if it needs one. */
  operand?: string;
  /** What the one or more words after that are, if it needs them. */
  rest?: string;
  flags: Record<string, Flag>;
  /** Throws an `InputError` for anything that the user got wrong. */
  run(given: Arguments, terminal: Terminal): Promise<void> | void;
}
