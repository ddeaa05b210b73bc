import { InputError } from "../../scenario/errors.ts";
import type { Playground } from "../playground/Playground.ts";
import type { View } from "../playground/View.ts";

/** This many pictures are drawn before anything is kept for later, or if it is paused, this many ms pass. */
const PICTURES_FIRST = 30;
const LONGEST_WAIT = 20_000;

/** False if some of it could not be fetched or stored. */
async function askToKeep(what: "keep all" | { used: string[] }, onShare?: (share: number) => void): Promise<boolean> {
  const { active } = await navigator.serviceWorker.ready;
  const { port1, port2 } = new MessageChannel();
  active?.postMessage(what, [port2]);
  return new Promise((resolve) => {
    port1.onmessage = ({ data }) => ("isKept" in data ? resolve(data.isKept) : onShare?.(data.share));
  });
}

async function register({ notify }: View): Promise<void> {
  const { serviceWorker } = navigator;
  // Every open tab moves to the new version together. The address holds the run, so a reload loses nothing.
  let controlled = serviceWorker.controller !== null;
  serviceWorker.addEventListener("controllerchange", () => {
    if (controlled) location.reload();
    controlled = true;
  });
  const registration = await serviceWorker.register("./sw.js");
  const offer = () => {
    if (!registration.waiting || !serviceWorker.controller) return;
    const action = { name: "Update now", run: () => registration.waiting?.postMessage("take over") };
    notify("info", "A new version of Sea Legs is ready.", action);
  };
  const watch = () => registration.installing?.addEventListener("statechange", offer);
  registration.addEventListener("updatefound", watch);
  // The browser's own check can be put off for as long as the page is busy, and a walking robot keeps it so.
  const lookForUpdate = () => registration.update().then(offer, () => {});
  // It speaks only when a part of this version could not be fetched.
  serviceWorker.onmessage = lookForUpdate;
  watch();
  offer();
  lookForUpdate();
  askToKeep({ used: performance.getEntriesByType("resource").map(({ name }) => name) });
}

let registering: Promise<void> | undefined;

function registered(view: View): Promise<void> {
  registering ??= register(view);
  return registering;
}

/** Where service workers are forbidden, the page simply needs its connection. A frame in another page keeps nothing. */
export function keepWhatIsUsed({ player, view }: Playground): void {
  let pictures = 0;
  const begin = () => {
    stop();
    clearTimeout(timer);
    if (!view.getState().embed) registered(view).catch(() => {});
  };
  const stop = player.pictures.watch(() => ++pictures === PICTURES_FIRST && begin());
  const timer = setTimeout(begin, LONGEST_WAIT);
}

export async function keepEverything(view: View): Promise<void> {
  try {
    await registered(view);
  } catch {
    throw new InputError("This browser will not keep the page. That needs HTTPS or localhost, and no private window.");
  }
  const isKept = await askToKeep("keep all", (share) => view.showProgress({ text: "Fetching all of Sea Legs", share }));
  view.showProgress(null);
  if (!isKept) throw new InputError("Some of it could not be fetched or stored. Check the connection, and try again.");
  view.notify("info", "All of Sea Legs now works offline in this browser.");
}
