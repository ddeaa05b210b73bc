// One long job on a worker of its own, under a progress bar that can cancel it.
import { proxy } from "comlink";
import type { OnShare } from "../../files/contents.ts";
import { InputError } from "../../scenario/errors.ts";
import type { Progress } from "../player/Player.ts";
import { LoadError } from "../playground/loadFailure.ts";

/** Null if it was cancelled. */
export async function runTask<Value>(
  worker: Worker,
  text: string,
  show: (progress: Progress | null) => void,
  start: (onShare: OnShare) => Promise<Value>,
): Promise<Value | null> {
  let isRunning = true;
  try {
    return await new Promise<Value | null>((resolve, reject) => {
      const onShare = (share: number) => isRunning && show({ text, share, cancel: () => resolve(null) });
      // Only a script that could not be fetched fails with no message.
      worker.onerror = ({ message }) =>
        reject(message ? new InputError(`${text} failed: its worker stopped`) : new LoadError(text));
      onShare(0);
      start(proxy(onShare)).then(resolve, reject);
    });
  } finally {
    isRunning = false;
    worker.terminate();
    show(null);
  }
}
