// What drives the robot, and the settings that only it reads.
import type { Choice } from "../../../scenario/fields.ts";
import { fieldAt } from "../../../scenario/paths.ts";
import type { Scenario } from "../../../scenario/schema.ts";
import { usePlayback, usePlayground } from "../../kit/context.ts";
import { Controls } from "../../kit/controls/Controls.tsx";
import { Fold } from "../../kit/controls/Fold.tsx";
import { controllerName } from "../../workspace/naming.ts";

/** Only the command line can start a program. */
const CONTROLLERS = Object.entries((fieldAt("controller") as Choice).options).filter(([name]) => name !== "program");

/** Settings that only one planner reads. */
const OWN_SETTINGS: Record<string, string[]> = { adaptive: ["sensor.noise"], manual: ["gait.foothold"] };

function PlannerControls() {
  const only = usePlayback(({ settings }) => OWN_SETTINGS[settings.planner]);
  return (
    <>
      <Controls paths={["planner"]} />
      <Controls paths={["gait.recovery"]} />
      {only && <Controls paths={only} />}
      <Controls
        paths={[
          "belief.amplitudeError",
          "belief.timeError",
          "belief.headingError",
          "gait.frame",
          "gait.eigenvalue",
          "gait.trim",
        ]}
      />
    </>
  );
}

function PolicyControls() {
  const { view } = usePlayground();
  return (
    <>
      <Controls paths={["policy.velocity"]} />
      <div className="buttons">
        <button type="button" onClick={() => view.showDrawer("inputs")}>
          Its inputs
        </button>
        <button type="button" onClick={() => view.showDrawer("stability")}>
          Its stepping law
        </button>
        <button type="button" onClick={() => view.showDialog("policies")}>
          Another policy…
        </button>
      </div>
    </>
  );
}

export function ControllerFold() {
  const { view, commands } = usePlayground();
  const controller = usePlayback(({ scenario }) => scenario.controller);
  const status = usePlayback(
    ({ scenario, settings: { planner, gait } }) =>
      controllerName(scenario) ??
      [planner, gait.recovery !== "none" && "recovery", gait.trim > 0 && "our trim"].filter(Boolean).join(" + "),
  );
  const choose = (chosen: string) =>
    chosen === "policy" ? view.showDialog("policies") : commands.chooseController(chosen as Scenario["controller"]);
  return (
    <Fold title={controller === "stepping" ? "Planner" : "Controller"} status={status}>
      {controller === "stepping" && <PlannerControls />}
      {controller === "policy" && <PolicyControls />}
      <label className="labelled">
        Driven by
        <select value={controller} onChange={({ target }) => choose(target.value)}>
          {CONTROLLERS.map(([name, title]) => (
            <option key={name} value={name}>
              {title}
            </option>
          ))}
        </select>
      </label>
    </Fold>
  );
}
