// Small things in the browser's storage, which may be full, or forbidden in a frame or a private window.
const PREFIX = "sealegs.";

/** What is kept for the `tab` lasts through a reload, and no other tab sees it. */
type Reach = "browser" | "tab";
const storeFor = (reach: Reach) => (reach === "tab" ? sessionStorage : localStorage);

export function recall(key: string, reach: Reach = "browser"): unknown {
  try {
    return JSON.parse(storeFor(reach).getItem(PREFIX + key) ?? "null");
  } catch {
    return null;
  }
}

/** False if it will be forgotten when the page closes. */
export function remember(key: string, value: unknown, reach: Reach = "browser"): boolean {
  try {
    storeFor(reach).setItem(PREFIX + key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
