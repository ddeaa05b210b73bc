import { frictionOn } from "../../../robots/robot.ts";
import { robotOf } from "../../../robots/roster.ts";
import { usePlayground, useWork } from "../../kit/context.ts";
import { Controls } from "../../kit/controls/Controls.tsx";

/** Left to their models, two compared robots may stand on different decks, so it says what each has. */
export function Friction() {
  const { commands } = usePlayground();
  const { walk, comparison } = useWork((workspace) => workspace);
  const { deck } = walk.scenario;
  const robots = [walk.scenario, ...(comparison?.kind === "robot" ? [comparison] : [])].map(robotOf);
  const [own, other = own] = robots.map((robot) => frictionOn(deck, robot));
  const set = (friction: number | null) => () => commands.change({ "deck.friction": friction });
  return (
    <>
      <h3>Friction</h3>
      <p className="hint">
        {deck.friction === null &&
          `${robots.map(({ name, sole }) => `${name}'s model gives ${sole.friction}.`).join(" ")} `}
        The pendulum only warns of a slip; in full physics the foot slides.
      </p>
      <Controls paths={["deck.friction"]} />
      {(own !== other || deck.friction !== null) && (
        <div className="buttons">
          <button type="button" onClick={set(own === other ? null : own)}>
            {own === other ? "Leave it to the robot's model" : `Give both ${own}`}
          </button>
        </div>
      )}
    </>
  );
}
