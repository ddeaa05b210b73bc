import { InputError } from "../scenario/errors.ts";

const PROBLEMS: Record<string, string> = {
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  // Windows says these of a file that a spreadsheet has open.
  EBUSY: "another program has it open",
  EPERM: "permission is denied, or another program has it open",
  EROFS: "the disk is read-only",
  ELOOP: "its symbolic links go round in a circle",
  ENOSPC: "the disk is full",
  ENAMETOOLONG: "the name is too long",
};
const MISSING = { read: "there is no such file", written: "its folder does not exist" };

/** What the system says of a file, in plain words. Any other error is given back as it is. */
export function fileError(error: unknown, name: string, use: keyof typeof MISSING): unknown {
  const { code, message } = error as NodeJS.ErrnoException;
  if (!code) return error;
  const problem = code === "ENOENT" || code === "ENOTDIR" ? MISSING[use] : (PROBLEMS[code] ?? message);
  return new InputError(`${name} cannot be ${use}: ${problem}`);
}
