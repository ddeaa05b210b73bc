import { useEffect, useState } from "react";
import { DIGIT } from "../../../robots/digit/digit.ts";
import type { Biped } from "../../../scenario/bipedSchema.ts";
import { identified } from "../../workspace/Robots.ts";
import { usePlayground } from "../context.ts";

interface Props {
  label: string;
  /** Null is Digit, and undefined none yet. */
  robot: Biped | null | undefined;
  /** It is at hand by then. */
  onChange(robot: Biped | null): void;
}

export function RobotChoice({ label, robot, onChange }: Props) {
  const { robots, view } = usePlayground();
  const [offered, setOffered] = useState<(Biped | null)[]>([]);
  useEffect(() => void robots.offered(robot ? [robot] : []).then(setOffered), [robots, robot]);
  const choose = (biped: Biped | null) =>
    view.attempt(async () => {
      if (await robots.find(biped)) onChange(identified(biped));
    });
  const at = robot === undefined ? -1 : offered.findIndex((one) => identified(one)?.id === identified(robot)?.id);
  return (
    <label className="labelled">
      {label}
      <select value={at} onChange={({ target }) => choose(offered[Number(target.value)])}>
        {at < 0 && <option value={-1}>Choose…</option>}
        {offered.map((biped, i) => (
          <option key={biped?.id ?? DIGIT.name} value={i}>
            {biped?.name ?? DIGIT.name}
          </option>
        ))}
      </select>
    </label>
  );
}
