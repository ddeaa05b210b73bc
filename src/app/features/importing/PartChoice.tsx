import type { Part } from "../../../files/contents.ts";
import type { Corrections } from "../../../files/tables/corrections.ts";
import { Fold } from "../../kit/controls/Fold.tsx";

interface Props {
  parts: readonly Part[];
  chosen: readonly string[];
  say(more: Corrections): void;
}

/** The topics of an MCAP file, the files of a zip, or the sensors of a table. */
export function PartChoice({ parts, chosen, say }: Props) {
  const toggle = (name: string) =>
    say({ parts: chosen.includes(name) ? chosen.filter((one) => one !== name) : [...chosen, name] });
  return (
    <Fold title="Read from" status={chosen.join(", ") || `none of ${parts.length}`}>
      <div className="scrolls parts">
        {parts.map(({ name, about, sample }) => (
          <label key={name} className="check">
            <input type="checkbox" disabled={!sample} checked={chosen.includes(name)} onChange={() => toggle(name)} />
            {name} <span className="hint">{about}</span>
          </label>
        ))}
      </div>
    </Fold>
  );
}
