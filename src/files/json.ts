import { printParseErrorCode, visit } from "jsonc-parser";
import { InputError } from "../scenario/errors.ts";
import { LIMITS } from "../scenario/schema.ts";
import { decodeText } from "./text.ts";

export const megabytes = (bytes: number): string => `${Number((bytes / 1e6).toFixed(1))} MB`;

/** Call this before reading a file, so that a huge one costs nothing. */
export function checkFileSize(name: string, bytes: number, limit: number = LIMITS.fileBytes): void {
  if (bytes > limit)
    throw new InputError(`${name} is too large: ${megabytes(bytes)}; the limit is ${megabytes(limit)}`);
}

export function readJson(name: string, bytes: Uint8Array): unknown {
  checkFileSize(name, bytes.length);
  const text = decodeText(bytes);
  if (text.trim() === "") throw new InputError(`${name} is empty, so it is not JSON; the smallest scenario is {}`);
  try {
    return JSON.parse(text);
  } catch {
    throw new InputError(`${name} is not JSON${locateFault(text)}`);
  }
}

/** `JSON.parse` does not name the line in every engine, so a second parser finds it. */
function locateFault(text: string): string {
  let fault = "";
  try {
    visit(
      text,
      {
        onError(code, _offset, _length, line, column) {
          const problem = printParseErrorCode(code).replace(/(?<=[a-z])(?=[A-Z])/g, " ");
          fault = `: ${problem.toLowerCase()} at line ${line + 1}, column ${column + 1}`;
          throw new SyntaxError(fault);
        },
      },
      { disallowComments: true },
    );
  } catch {
    // Stopped at the first fault, or by nesting too deep to follow.
  }
  return fault;
}
