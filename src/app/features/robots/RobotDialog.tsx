import { namesModel, shortId } from "../../../robots/identity.ts";
import { descriptionOf } from "../../../robots/roster.ts";
import { OpenButtons } from "../../kit/controls/OpenButtons.tsx";
import { SaveFiles } from "./SaveFiles.tsx";
import "./robots.css";
import { useEffect, useMemo, useState } from "react";
import type { BuiltBiped } from "../../../robots/biped/build.ts";
import { EXAMPLE_NAME, robotOf } from "../../../robots/roster.ts";
import type { Biped } from "../../../scenario/bipedSchema.ts";
import { InputError } from "../../../scenario/errors.ts";
import { usePlayground, useView, useWork } from "../../kit/context.ts";
import { Dialog } from "../../kit/controls/Dialog.tsx";
import { Fold } from "../../kit/controls/Fold.tsx";
import { ProgressBar } from "../../kit/controls/ProgressBar.tsx";
import { tried } from "../../kit/tried.ts";
import { Corrections } from "./Corrections.tsx";
import { Findings } from "./Findings.tsx";
import { useCandidate } from "./useCandidate.ts";

/** Two models of one name are told apart by their hashes. */
const titleOf = (one: Biped, all: Biped[]) =>
  all.some((other) => other !== one && other.name === one.name) && one.id
    ? `${one.name} (${shortId(one.id)})`
    : one.name;

export default function RobotDialog() {
  const { view, commands, robots } = usePlayground();
  const wanted = useView((state) => state.wanted);
  const present = useWork(({ walk }) => walk.scenario.biped);
  const [kept, setKept] = useState<Biped[]>([]);
  const { candidate, progress, problem, read, choose, correct } = useCandidate(wanted ? null : { biped: present });
  useEffect(() => void robots.list().then(setKept), [robots]);

  const found = candidate?.biped ?? null;
  // The run's own corrections hold for its model.
  const biped = useMemo(() => {
    if (!found || wanted?.biped.name !== found.name) return found;
    return { ...wanted.biped, ...found, id: namesModel(wanted.biped.id, found.id) ? wanted.biped.id : found.id };
  }, [found, wanted]);
  const modelId = biped && descriptionOf(biped)?.id;
  const robot = useMemo(() => biped && tried(() => robotOf({ biped }) as BuiltBiped), [biped]);
  const fault = robot instanceof InputError ? robot.message : problem;
  const isKept = kept.some(({ id }) => id === modelId);
  const isExample = (one: Biped | null) =>
    one?.name === EXAMPLE_NAME && !candidate?.from && !kept.some(({ id }) => id === one.id);
  const isAnother =
    wanted && biped && (wanted.biped.id ? !namesModel(wanted.biped.id, biped.id) : wanted.biped.name !== biped.name);
  const listed = [{ name: EXAMPLE_NAME, id: "" }, ...kept];
  const finish = (use: () => void) => () => {
    view.closeDialog();
    try {
      use();
    } catch (error) {
      view.report(error);
    }
    if (biped && !isExample(biped)) robots.keep(biped);
  };
  const forget = async (one: Biped) => {
    await robots.forget(one);
    setKept(await robots.list());
    choose(null);
  };
  const { from } = candidate ?? {};
  return (
    <Dialog
      title={wanted ? `This run needs the robot ${wanted.biped.name}` : "Choose a robot"}
      onClose={view.closeDialog}
    >
      {wanted && <p>Its model is not in this browser. Give its files, and the run opens.</p>}
      {!wanted && (
        <div className="chips">
          <button type="button" aria-pressed={candidate?.biped === null} onClick={() => choose(null)}>
            Digit
          </button>
          {listed.map((one) => (
            <button
              key={one.id}
              type="button"
              aria-pressed={one.id ? one.id === modelId : isExample(biped)}
              onClick={() => choose(one)}
            >
              {titleOf(one, listed)}
            </button>
          ))}
        </div>
      )}
      <OpenButtons
        files="a zip or a file"
        hint="MJCF or URDF, with its meshes. It stays in this browser."
        onOpen={read}
      />
      {progress && <ProgressBar className="buttons" progress={progress} />}
      <div className="scrolls robot-found">
        {from && from.entries.length > 1 && (
          <select
            aria-label="The model's file"
            value={from.entry}
            onChange={({ target }) => read(from.files, target.value)}
          >
            {from.entries.map((entry) => (
              <option key={entry}>{entry}</option>
            ))}
          </select>
        )}
        {candidate?.biped === null && <p>Agility Robotics' Digit, the robot of the paper.</p>}
        {robot && !(robot instanceof InputError) && <Findings robot={robot} />}
        {biped && (
          <Fold title="Correct what was found">
            <Corrections biped={biped} robot={robot instanceof InputError ? null : robot} onChange={correct} />
          </Fold>
        )}
      </div>
      {fault && (
        <p role="alert" className="problem">
          {fault}
        </p>
      )}
      {isAnother && (
        <p role="alert" className="problem">
          This is not the model that the run was made with. It would walk with that one's mass, height and steps.
        </p>
      )}
      <div className="buttons">
        <button
          type="button"
          className="primary"
          disabled={!candidate || fault !== null}
          onClick={finish(() => (wanted && biped ? wanted.accept(biped, from?.files) : commands.chooseRobot(biped)))}
        >
          {isAnother ? "Use it anyway" : wanted ? "Open the run" : "Walk it"}
        </button>
        {!wanted && (
          <button
            type="button"
            disabled={!candidate || fault !== null || JSON.stringify(biped) === JSON.stringify(present)}
            onClick={finish(() => commands.compare({ kind: "robot", biped }))}
          >
            Walk it beside {present?.name ?? "Digit"}
          </button>
        )}
        {biped && !wanted && <SaveFiles biped={biped} />}
        {biped && isKept && !wanted && (
          <button type="button" onClick={() => forget(biped)}>
            Forget it
          </button>
        )}
        <button type="button" onClick={view.closeDialog}>
          Cancel
        </button>
      </div>
    </Dialog>
  );
}
