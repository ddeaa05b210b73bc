// The real browser, in the shapes that the playground asks for.

import { createStore, del, get, keys, set, type UseStore } from "idb-keyval";
import type { DisplayClock } from "../player/Player.ts";
import type { BrowserHistory } from "../playground/AddressBar.ts";
import type { Trusted } from "../playground/Commands.ts";
import type { Database } from "../workspace/Shelf.ts";
import { recall, remember } from "./storage.ts";

export const displayClock: DisplayClock = {
  onFrame(tick) {
    let wasHidden = false;
    const loop = (time: number) => {
      requestAnimationFrame(loop);
      tick(time, wasHidden);
      wasHidden = false;
    };
    requestAnimationFrame(loop);
    document.addEventListener("visibilitychange", () => {
      wasHidden = true;
    });
  },
};

export const linkWith = (hash: string | URLSearchParams): string => `${location.href.split("#")[0]}#${hash}`;

export const frameFor = (link: string): string =>
  `<iframe src="${link.replaceAll("&", "&amp;")}" title="Sea Legs" width="960" height="540" style="border: 0; max-width: 100%"></iframe>`;

export const browserHistory: BrowserHistory = {
  hash: () => location.hash.slice(1),
  state: () => history.state,
  write(how, state, hash) {
    try {
      history[`${how}State`](state, "", linkWith(hash));
    } catch {
      // Safari refuses when it is asked too often. The next write makes up for it.
    }
  },
  onMove: (listener) => addEventListener("popstate", listener),
  later: (task, delay) => setTimeout(task, delay),
};

let store: UseStore | undefined;

/** It is opened on first use, which most visits never come to. */
async function inStore<Value>(use: (store: UseStore) => Promise<Value>): Promise<Value> {
  store ??= createStore("sealegs", "things");
  return use(store);
}

export const indexedDatabase: Database = {
  get: (key) => inStore((store) => get(key, store)),
  set: (key, value) => inStore((store) => set(key, value, store)),
  delete: (key) => inStore((store) => del(key, store)),
  keys: () => inStore((store) => keys<string>(store)),
  persist: async () => (await navigator.storage?.persist?.().catch(() => false)) ?? false,
};

const TRUSTED_KEPT = 10;
const trustedLately = () => [recall("trustedCodes") ?? [], recall("trustedCode") ?? []].flat();

/** Several, since each tab may run its own. `trustedCode` is release 1's key, which held one. */
export const trustedCode: Trusted = {
  has: (code) => trustedLately().includes(code),
  add: (code) => remember("trustedCodes", [...new Set([code, ...trustedLately()])].slice(0, TRUSTED_KEPT)),
};

export const prefersStillness = (): boolean => matchMedia("(prefers-reduced-motion: reduce)").matches;
