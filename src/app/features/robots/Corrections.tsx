import type { BuiltBiped } from "../../../robots/biped/build.ts";
import { descriptionOf } from "../../../robots/roster.ts";
import { SIDES } from "../../../robots/sides.ts";
import type { Biped } from "../../../scenario/bipedSchema.ts";
import type { Quantity } from "../../../scenario/fields.ts";
import { fieldAt } from "../../../scenario/paths.ts";
import { NumberBox } from "../../kit/controls/NumberBox.tsx";

interface Props {
  biped: Biped;
  /** Null while it makes no biped. */
  robot: BuiltBiped | null;
  onChange(biped: Biped): void;
}

export function Corrections({ biped, robot, onChange }: Props) {
  const description = descriptionOf(biped);
  const lacking = description?.joints.find(({ maxTorque }) => maxTorque === Infinity)?.name;
  const numbers = {
    soleLength: robot?.sole.length,
    soleWidth: robot?.sole.width,
    torque: robot?.joints.find(({ name }) => name === lacking)?.maxTorque,
  };
  return (
    <div className="corrections">
      {SIDES.map((side) => (
        <label key={side}>
          {side === "left" ? "Left" : "Right"} foot
          <select
            value={biped[`${side}Foot`] ?? ""}
            onChange={({ target }) => onChange({ ...biped, [`${side}Foot`]: target.value || undefined })}
          >
            <option value="">As found</option>
            {description?.links.map(({ name }) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
      ))}
      {Object.entries(numbers).map(([key, value]) => {
        const field = fieldAt(`biped.${key}`) as Quantity;
        return (
          value !== undefined && (
            <div key={key}>
              {field.label}
              <NumberBox
                {...field}
                value={Number(value.toPrecision(3))}
                onChange={(to) => onChange({ ...biped, [key]: to })}
              />
            </div>
          )
        );
      })}
      <p className="hint">If it would walk backward, swap its feet.</p>
    </div>
  );
}
