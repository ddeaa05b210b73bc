import type { Playground } from "../playground/Playground.ts";
import type { View } from "../playground/View.ts";

/** This many pictures are drawn before anything is fetched for later, or if it is paused, this many ms pass. */
const PICTURES_FIRST = 30;
const LONGEST_WAIT = 20_000;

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
  watch();
  offer();
  // The browser's own check can be put off for as long as the page is busy, and a walking robot keeps it so.
  await registration.update();
}

/** Where service workers are forbidden, the page simply needs its connection. */
export function keepOffline({ player, view }: Playground): void {
  let pictures = 0;
  const begin = () => {
    stop();
    clearTimeout(timer);
    register(view).catch(() => {});
  };
  const stop = player.pictures.watch(() => ++pictures === PICTURES_FIRST && begin());
  const timer = setTimeout(begin, LONGEST_WAIT);
}
