import { InputError, quote } from "../scenario/errors.ts";
import { parseTypedNumber } from "../scenario/numbers.ts";
import { withValue } from "../scenario/paths.ts";
import type { Flag } from "./command.ts";

export const SET_FLAG: Flag = { value: "path=value", help: "Override a value, as in gait.stepTime=0.35; repeatable" };

/** A copy of an unchecked scenario with one `path=value` applied. */
export function applyOverride(input: unknown, override: string): unknown {
  const [, path, text] = /^([^=]+)=(.+)$/s.exec(override.trim()) ?? [];
  if (!path) throw new InputError(`--set is ${quote(override)}; it must be path=value, as in gait.stepTime=0.35`);
  return withValue(input, path.trim(), parseValue(path, text.trim()));
}

function parseValue(path: string, text: string): unknown {
  // A force of 1,000 may be one newton or a thousand.
  if (/^[+−-]?[1-9]\d{0,2},\d{3}$/.test(text)) {
    const readings = `${text.replace(",", ".")} or ${text.replace(",", "")}`;
    throw new InputError(`${path} is ${quote(text)}, which can be read in two ways; write ${readings}`);
  }
  try {
    return parseTypedNumber(text) ?? JSON.parse(text);
  } catch {
    if (/^[[{"]/.test(text)) throw new InputError(`${path} is ${quote(text)}, which is not JSON; check its quotes`);
    return text;
  }
}
