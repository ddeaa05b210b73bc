// What a policy's network is told at the playhead, term by term.
import "./policies.css";
import { useMemo } from "react";
import { agesOf, TERMS, widthOf } from "../../../control/policy/description.ts";
import { policyOf } from "../../../control/policy/roster.ts";
import { usePicture, usePlayer, useWork } from "../../kit/context.ts";
import { Live } from "../../kit/controls/Live.tsx";
import { shown } from "../../kit/controls/shown.ts";
import { Term } from "../../kit/controls/Term.tsx";

export default function Inputs() {
  const player = usePlayer();
  const network = useWork(({ walk }) => walk.scenario.network);
  const joints = usePicture(() => player.simulated?.observedAt(player.now)?.joints);
  const rows = useMemo(() => {
    if (!network || !joints) return [];
    const { observations, historyBy } = policyOf(network).description;
    let [from, input] = [0, 0];
    return observations.map((term) => {
      const [width, count] = [widthOf(term, joints.length), agesOf(term).length];
      const places = historyBy === "time" && count > 1 ? "" : `${input}–${input + width * count - 1}`;
      const names = /^(joint|last)/.test(term.term)
        ? joints
        : term.term === "velocity_commands"
          ? ["forward", "left", "turn"]
          : term.frequency
            ? []
            : [..."xyz"];
      const row = {
        ...term,
        places,
        count,
        cells: Array.from({ length: width }, (_, i) => ({ at: from + i, name: names[i] })),
      };
      [from, input] = [from + width, input + width * count];
      return row;
    });
  }, [network, joints]);
  if (rows.length === 0)
    return <p className="drawer-body hint">This shows a policy's observation, while one is driving.</p>;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keys must reach it.
    <section className="drawer-body inputs" aria-label="The policy's inputs" tabIndex={0}>
      {rows.map(({ term, places, count, scale, cells }) => (
        <div key={cells[0].at}>
          <h3>
            <Term help={`${TERMS[term]}. The numbers are as the network gets them.`}>{term}</Term>
            <span className="hint">
              {[places, [scale].flat().some((factor) => factor !== 1) && "scaled", count > 1 && `newest of ${count}`]
                .filter(Boolean)
                .join(" · ")}
            </span>
          </h3>
          <ul>
            {cells.map(({ at, name }) => (
              <li key={at} title={name}>
                <span className="hint">{name?.replace(/_joint$/, "")}</span>
                <Live read={() => shown(player.simulated?.observedAt(player.now)?.values[at] ?? null)} />
              </li>
            ))}
          </ul>
        </div>
      ))}
    </section>
  );
}
