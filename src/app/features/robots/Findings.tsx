import type { BuiltBiped } from "../../../robots/biped/build.ts";
import { findingsOf } from "../../../robots/biped/findings.ts";

export function Findings({ robot }: { robot: BuiltBiped }) {
  return (
    <>
      <dl className="findings" aria-label={`What was found in ${robot.name}`}>
        {findingsOf(robot).map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      {robot.notes.map((note) => (
        <p key={note} className="hint">
          {note}
        </p>
      ))}
    </>
  );
}
