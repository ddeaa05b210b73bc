// A worker that is deep in a long run cannot answer a message, so whoever waits for it could not tell it from a dead one.
// Long work calls `beat` as it goes, and a worker passes that on.

/** What a worker posts to say so. */
export const BEAT = "beat";

/** ms. */
const INTERVAL = 1000;

let listener: (() => void) | undefined;
let last = 0;

export function beat(): void {
  if (!listener || Date.now() - last < INTERVAL) return;
  last = Date.now();
  listener();
}

export function listenToBeats(onBeat: () => void): void {
  listener = onBeat;
}
