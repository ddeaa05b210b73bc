// One long job on a worker of its own, under a progress bar that can cancel it.
import { proxy } from "comlink";
import type { OnShare } from "../../files/contents.ts";
import { InputError } from "../../scenario/errors.ts";
import type { Progress } from "../player/Player.ts";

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
      worker.onerror = () => reject(new InputError(`${text} failed: its worker stopped`));
      onShare(0);
      start(proxy(onShare)).then(resolve, reject);
    });
  } finally {
    isRunning = false;
    worker.terminate();
    show(null);
  }
}
