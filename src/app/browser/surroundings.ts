// The real browser, in the shapes that the playground asks for.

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

type Keyval = typeof import("idb-keyval");
let store: ReturnType<Keyval["createStore"]> | undefined;

/** On demand: most visits store nothing large. */
async function inStore<Value>(use: (keyval: Keyval) => Promise<Value>): Promise<Value> {
  const keyval = await import("idb-keyval");
  store ??= keyval.createStore("sealegs", "things");
  return use(keyval);
}

export const indexedDatabase: Database = {
  get: (key) => inStore(({ get }) => get(key, store)),
  set: (key, value) => inStore(({ set }) => set(key, value, store)),
  delete: (key) => inStore(({ del }) => del(key, store)),
  keys: () => inStore(({ keys }) => keys<string>(store)),
};

/** All that this tab has agreed to, and the last that any tab has. */
export const trustedCode: Trusted = {
  has: (code) => code === recall("trustedCode") || trustedHere().includes(code),
  add(code) {
    remember("trustedCode", code);
    remember(
      "trustedCodes",
      [
        ...trustedHere()
          .filter((other) => other !== code)
          .slice(-9),
        code,
      ],
      "tab",
    );
  },
};

const trustedHere = () => [recall("trustedCodes", "tab") ?? []].flat();

export const prefersStillness = (): boolean => matchMedia("(prefers-reduced-motion: reduce)").matches;
