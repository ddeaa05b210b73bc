import { InputError } from "../../scenario/errors.ts";
import { notify } from "../store.ts";

/** `done` is what the person is then told. */
export async function copy(text: string, done: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    throw new InputError(
      "The browser would not let the page copy it. Copy it by hand, from the address bar or the box.",
    );
  }
  notify("info", done);
}
