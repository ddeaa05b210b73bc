import { InputError } from "../../scenario/errors.ts";

/** What `read` gives, or why it cannot. */
export function tried<Value>(read: () => Value): Value | InputError {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
