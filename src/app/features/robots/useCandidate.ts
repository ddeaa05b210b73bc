// The robot that the dialog is about, and the reading that leads to one.

import { useCallback, useEffect } from "react";
import { descriptionOf } from "../../../robots/roster.ts";
import type { Biped } from "../../../scenario/bipedSchema.ts";
import type { GivenFile } from "../../../worker/givenFiles.ts";
import { readRobot } from "../../browser/robotFiles.ts";
import { usePlayground, useView } from "../../kit/context.ts";
import { useReading } from "../../kit/useReading.ts";

export interface Candidate {
  /** Null is Digit. */
  biped: Biped | null;
  /** Where it has just been read. */
  from?: { files: GivenFile[]; entry: string; entries: string[] };
}

export function useCandidate(first: Candidate | null) {
  const { robots, view } = usePlayground();
  const dropped = useView((state) => state.robotFiles);
  const [{ value: candidate = null, progress = null, problem = null }, attempt, setCandidate] = useReading(first);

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
  const correct = (biped: Biped) => setCandidate({ ...candidate, biped });
  return { candidate, progress, problem, read, choose, correct };
}
