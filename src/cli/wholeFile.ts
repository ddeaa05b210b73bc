// Writes a file whole or not at all, so that a failure or Ctrl+C leaves an older one as it was, and nothing beside it.
import {
  accessSync,
  closeSync,
  constants,
  createReadStream,
  createWriteStream,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { chmod } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { pipeline } from "node:stream/promises";
import type { Sink } from "../files/writing.ts";
import { InputError, quote } from "../scenario/errors.ts";
import { fileError } from "./fileError.ts";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const entryAt = (path: string) => statSync(path, { bigint: true, throwIfNoEntry: false });

/** Where a symbolic link leads, even if nothing is there yet. */
function followed(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return followed(resolve(realpathSync(dirname(path)), readlinkSync(path)));
}

/** Call this before the work, so that a wrong name costs no time. `inputs` are the files that it must not replace. */
export function checkWritable(path: string, inputs: readonly string[]): void {
  // Windows numbers its files past what a double can hold.
  const identity = (file: string) => {
    try {
      const entry = entryAt(file);
      return entry && `${entry.dev} ${entry.ino}`;
    } catch {
      return undefined;
    }
  };
  if (identity(path) && inputs.some((input) => identity(input) === identity(path)))
    throw new InputError(`--out is ${quote(path)}, which is also the input; choose another name`);
  try {
    const entry = entryAt(path);
    if (entry?.isDirectory()) throw new InputError(`${path} cannot be written: it is a folder`);
    // The system would let an administrator write it all the same.
    if (entry && (entry.mode & 0o222n) === 0n) throw new InputError(`${path} cannot be written: it is read-only`);
    if (entry) accessSync(path, constants.W_OK);
    if (!entry || entry.isFile()) closeSync(namelessBeside(followed(path)));
  } catch (error) {
    throw fileError(error, path, "written");
  }
}

const partialOf = (target: string) => `${target}.${process.pid}.partial`;

/** An open file that the system takes away when the process ends, however it ends. */
function namelessBeside(target: string): number {
  const file = openSync(partialOf(target), "w+");
  rmSync(partialOf(target));
  return file;
}

async function copyInPlace(file: number, target: string): Promise<void> {
  const [partial, older] = [`${partialOf(target)}~`, entryAt(target)];
  const leave = (signal: NodeJS.Signals) => {
    rmSync(partial, { force: true });
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, leave);
  try {
    const copy = createWriteStream(partial, { fd: openSync(partial, "w") });
    await pipeline(createReadStream(partial, { fd: file, start: 0, autoClose: false }), copy);
    if (older) await chmod(partial, Number(older.mode));
    renameSync(partial, target);
  } finally {
    rmSync(partial, { force: true });
    for (const signal of SIGNALS) process.off(signal, leave);
  }
}

/** `write` may keep the thread for minutes, in which no signal's handler could run. So it writes to a file with no name. */
export async function writeWhole(path: string, write: (sink: Sink) => unknown): Promise<void> {
  try {
    const isDevice = entryAt(path)?.isFile() === false;
    const file = isDevice ? openSync(path, "w") : namelessBeside(followed(path));
    try {
      await write((piece) => writeFileSync(file, piece));
      if (!isDevice) await copyInPlace(file, followed(path));
    } finally {
      closeSync(file);
    }
  } catch (error) {
    throw fileError(error, path, "written");
  }
}
