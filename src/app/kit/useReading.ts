import { useCallback, useEffect, useRef, useState } from "react";
import type { Progress } from "../player/Player.ts";

export type Show = (progress: Progress | null) => void;

/** Each piece of work replaces the one before it. */
export function useReading<Value>(first: Value | null = null) {
  const [state, setState] = useState<{ value?: Value | null; problem?: string; progress?: Progress | null }>({
    value: first,
  });
  const latest = useRef<{ cancel?(): void }>({});
  const read = useCallback(async (work: (show: Show) => Promise<Value | null>) => {
    latest.current.cancel?.();
    const mine: { cancel?(): void } = {};
    latest.current = mine;
    const tell = (now: typeof state) => latest.current === mine && setState(now);
    tell({});
    const show: Show = (progress) => {
      mine.cancel = progress?.cancel;
      tell({ progress });
    };
    await work(show).then(
      (value) => tell({ value }),
      (error: Error) => tell({ problem: error.message }),
    );
  }, []);
  useEffect(() => () => latest.current.cancel?.(), []);
  return [state, read, (value: Value) => setState({ value })] as const;
}
