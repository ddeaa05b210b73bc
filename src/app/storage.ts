// Browser storage may be full, or forbidden in a frame or a private window. The page works without it.
const PREFIX = "sealegs.";

export function recall(key: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(PREFIX + key) ?? "null");
  } catch {
    return null;
  }
}

export function remember(key: string, value: unknown): void {
  try {
    localStorage.setItem(PREFIX + key, JSON.stringify(value));
  } catch {
    // It is then forgotten when the page closes.
  }
}
