import { InputError } from "../../scenario/errors.ts";

export async function copy(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    throw new InputError(
      "The browser would not let the page copy it. Copy it by hand, from the address bar or the box.",
    );
  }
}
