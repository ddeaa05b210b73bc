import { printParseErrorCode, visit } from "jsonc-parser";
import { InputError, quote } from "../scenario/errors.ts";
import { LIMITS } from "../scenario/limits.ts";
import { decodeText } from "./text.ts";

export const megabytes = (bytes: number): string => `${Number((bytes / 1e6).toFixed(1))} MB`;

/** Such as "9 MB; the limit is 8 MB", or in bytes where those would read the same. */
export function overLimit(bytes: number, limit: number): string {
  const size =
    megabytes(bytes) === megabytes(limit) ? (count: number) => `${count.toLocaleString("en")} bytes` : megabytes;
  return `${size(bytes)}; the limit is ${size(limit)}`;
}

/** Call this before reading a file, so that a huge one costs nothing. */
export function checkFileSize(name: string, bytes: number, limit: number = LIMITS.fileBytes): void {
  if (bytes > limit) throw new InputError(`${name} is too large: ${overLimit(bytes, limit)}`);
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
        onError(code, offset, length, line, column) {
          const problem = describeFault(
            printParseErrorCode(code),
            text.slice(0, offset),
            text.slice(offset, offset + length),
          );
          fault = `: ${problem} at line ${line + 1}, column ${column + 1}`;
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

function describeFault(code: string, before: string, found: string): string {
  if (code === "InvalidCommentToken") return "a comment, which JSON does not allow,";
  if (/^[}\]]$/.test(found) && before.trimEnd().endsWith(",")) return `a comma too many before the ${found}`;
  if (code === "InvalidSymbol") return `unexpected ${quote(found)}`;
  return code.replace(/(?<=[a-z])(?=[A-Z])/g, " ").toLowerCase();
}

/** A saved result can be opened in place of a scenario: it holds the one that gave it. */
export function scenarioIn(content: unknown): unknown {
  const isResult = typeof content === "object" && content !== null && "outcome" in content && "scenario" in content;
  return isResult ? content.scenario : content;
}
