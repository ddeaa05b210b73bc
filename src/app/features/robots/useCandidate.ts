// The robot that the dialog is about, and the reading that leads to one.
import { useCallback, useEffect, useRef, useState } from "react";
import { descriptionOf } from "../../../robots/roster.ts";
import type { Biped } from "../../../scenario/bipedSchema.ts";
import type { GivenFile } from "../../../worker/givenFiles.ts";
import { readRobot } from "../../browser/robotFiles.ts";
import { usePlayground, useView } from "../../kit/context.ts";
import type { Progress } from "../../player/Player.ts";

export interface Candidate {
  /** Null is Digit. */
  biped: Biped | null;
  /** Where it has just been read. */
  from?: { files: GivenFile[]; entry: string; entries: string[] };
}

export function useCandidate(first: Candidate | null) {
  const { robots, view } = usePlayground();
  const dropped = useView((state) => state.robotFiles);
  const [candidate, setCandidate] = useState(first);
  const [progress, setProgress] = useState<Progress | null>(null);
  const [problem, setProblem] = useState<string | null>(null);
  /** Only the latest choice counts. */
  const latest = useRef<{ cancel?(): void }>({});

  const attempt = useCallback(
    async (work: (show: (progress: Progress | null) => void) => Promise<Candidate | null>) => {
      latest.current.cancel?.();
      const mine: { cancel?(): void } = {};
      latest.current = mine;
      const show = (now: Progress | null) => {
        mine.cancel = now?.cancel;
        if (latest.current === mine) setProgress(now);
      };
      show(null);
      setProblem(null);
      setCandidate(null);
      try {
        const found = await work(show);
        if (latest.current === mine) setCandidate(found);
      } catch (error) {
        if (latest.current === mine) setProblem((error as Error).message);
      } finally {
        show(null);
      }
    },
    [],
  );

  const read = useCallback(
    (files: GivenFile[], entry?: string) =>
      attempt(async (show) => {
        const model = await readRobot(files, { entry, id: view.getState().wanted?.biped.id }, show);
        return (
          model && { biped: await robots.take(model), from: { files, entry: model.entry, entries: model.entries } }
        );
      }),
    [attempt, robots, view],
  );

  const choose = (biped: Biped | null) =>
    attempt(async (show) => {
      show({ text: `Reading ${biped?.name}`, share: 0.5 });
      if (!(await robots.find(biped)))
        throw new Error(`${biped?.name} is no longer in this browser. Open its files again.`);
      return { biped: biped && { ...biped, id: descriptionOf(biped)?.id ?? "" } };
    });

  useEffect(() => void (dropped && read(dropped)), [dropped, read]);
  useEffect(() => () => latest.current.cancel?.(), []);
  const correct = (biped: Biped) => setCandidate({ ...candidate, biped });
  return { candidate, progress, problem, read, choose, correct };
}
