import { useEffect, useState } from "react";
import { DIGIT } from "../../../robots/digit/digit.ts";
import type { Biped } from "../../../scenario/bipedSchema.ts";
import { usePlayground } from "../../kit/context.ts";
import { identified, possibleOwners } from "./openData.ts";

interface Props {
  owner: Biped | null;
  onChange(owner: Biped | null): void;
}

export function OwnerChoice({ owner, onChange }: Props) {
  const playground = usePlayground();
  const [owners, setOwners] = useState([owner]);
  useEffect(() => void possibleOwners(playground).then(setOwners), [playground]);
  const choose = (biped: Biped | null) =>
    playground.view.attempt(async () => {
      if (await playground.robots.find(biped)) onChange(identified(biped));
    });
  return (
    <label className="owner-choice">
      <strong>Whose log is it?</strong>
      <select
        value={owners.findIndex((one) => identified(one)?.id === owner?.id)}
        onChange={({ target }) => choose(owners[Number(target.value)])}
      >
        {owners.map((biped, i) => (
          <option key={biped?.id ?? "Digit"} value={i}>
            {biped?.name ?? DIGIT.name}
          </option>
        ))}
      </select>
    </label>
  );
}
