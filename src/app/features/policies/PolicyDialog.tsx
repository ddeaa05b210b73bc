import { OpenButtons } from "../../kit/controls/OpenButtons.tsx";
import "./policies.css";
import { useEffect, useMemo, useState } from "react";
import type { PolicyDescription } from "../../../control/policy/description.ts";
import { lengthOf, wiringOf } from "../../../control/policy/ports.ts";
import { takePolicies } from "../../../control/policy/roster.ts";
import { policyFrom } from "../../../policyFiles/load.ts";
import { EXAMPLE_NAME, robotOf } from "../../../robots/roster.ts";
import { InputError } from "../../../scenario/errors.ts";
import { SHIPPED_POLICY } from "../../../scenario/policySchema.ts";
import type { ReadPolicy } from "../../../worker/policyReader.ts";
import { download } from "../../browser/download.ts";
import { usePlayground, useView, useWork } from "../../kit/context.ts";
import { Dialog } from "../../kit/controls/Dialog.tsx";
import { Fold } from "../../kit/controls/Fold.tsx";
import { ProgressBar } from "../../kit/controls/ProgressBar.tsx";
import { RobotChoice } from "../../kit/controls/RobotChoice.tsx";
import { tried } from "../../kit/tried.ts";
import type { KeptPolicy } from "../../workspace/Policies.ts";
import { DescriptionForm } from "./DescriptionForm.tsx";
import { checked, firstDraft } from "./draft.ts";
import { useParts } from "./useParts.ts";

const SHIPPED: KeptPolicy = { name: SHIPPED_POLICY, id: "", biped: { name: EXAMPLE_NAME, id: "" } };

/** What was typed belongs to the files that it was typed for. */
function useDraft(read: ReadPolicy | null | undefined) {
  const [edited, setEdited] = useState<{ of: ReadPolicy; draft: PolicyDescription } | null>(null);
  const first = useMemo(() => read && (read.description ?? firstDraft(read)), [read]);
  return [
    edited && edited.of === read ? edited.draft : first,
    (draft: PolicyDescription) => read && setEdited({ of: read, draft }),
  ] as const;
}

export default function PolicyDialog() {
  const { view, commands, policies, robots } = usePlayground();
  const wanted = useView((state) => state.wantedPolicy);
  const shown = useWork(({ walk }) => walk.scenario.biped);
  const [present] = useState(wanted ? wanted.biped : shown);
  const { policy, robot, take, chooseRobot, choosePolicy } = useParts(present);
  const [kept, setKept] = useState<KeptPolicy[]>([]);
  useEffect(() => void policies.list().then(setKept), [policies]);
  const [read, motors] = [policy.value, robot.value];
  const [draft, setDraft] = useDraft(read);
  const wiring = useMemo(() => read && tried(() => wiringOf(read.ports, read.description)), [read]);
  const ready = useMemo(
    () =>
      read &&
      draft &&
      motors &&
      tried(() => policyFrom(read.name, checked(draft, read, robotOf(motors), motors), read.files)),
    [read, draft, motors],
  );
  const whole = ready && !(ready instanceof InputError) ? ready : null;
  const problem = policy.problem ?? robot.problem ?? [wiring, ready].find((one) => one instanceof InputError)?.message;
  const progress = policy.progress ?? robot.progress;
  const isKept = kept.some(({ id }) => id === whole?.id);
  const isAnother = whole && wanted?.network.id && wanted.network.id !== whole.id;

  const finish = (isCompared: boolean) => () => {
    if (!whole || !motors) return;
    const { biped } = motors;
    if (whole.name === SHIPPED_POLICY && draft === read?.description) takePolicies([whole]);
    else policies.keep(whole, biped);
    if (biped && biped.name !== EXAMPLE_NAME) robots.keep(biped);
    view.closeDialog();
    const network = { name: whole.name, id: whole.id };
    view.attempt(() => (wanted ? wanted.accept(network) : commands.choosePolicy(network, biped, isCompared)));
  };
  const save = () => {
    const text = JSON.stringify({ ...whole?.description, name: whole?.name, network: read?.files.name }, null, 2);
    download(`${whole?.name} policy`, "json", new Blob([text], { type: "application/json" }));
  };
  const forget = async () => {
    if (whole) await policies.forget(whole);
    setKept(await policies.list());
  };
  const sound = wiring instanceof InputError ? null : wiring;
  const form = draft && sound && (
    <DescriptionForm
      draft={draft}
      robot={motors ? robotOf(motors) : null}
      joints={lengthOf(sound.action)}
      wanted={sound.observed.reduce((sum, port) => sum + lengthOf(port), 0)}
      onChange={setDraft}
    />
  );
  return (
    <Dialog
      title={wanted ? `This run needs the policy ${wanted.network.name}` : "Drive with a learnt policy"}
      onClose={view.closeDialog}
    >
      {wanted ? (
        <p>It is not in this browser. Give its network and its description, and the run opens.</p>
      ) : (
        <div className="chips">
          {[SHIPPED, ...kept].map((one) => (
            <button
              key={one.id}
              type="button"
              aria-pressed={one.id ? one.id === whole?.id : !isKept && whole?.name === one.name}
              onClick={() => choosePolicy(one)}
            >
              {one.name}
            </button>
          ))}
        </div>
      )}
      <OpenButtons
        files="files"
        hint="An ONNX network, its description and its robot, together or in turn."
        onOpen={take}
      />
      {progress && <ProgressBar className="buttons" progress={progress} />}
      {read && (
        <div className="scrolls policy-parts">
          {sound && (
            <p>
              <strong>{read.files.name}</strong> takes {sound.observed.map(lengthOf).join(" + ")} inputs and gives{" "}
              {lengthOf(sound.action)} actions
              {sound.carried.length > 0 &&
                `, and remembers ${sound.carried.map(([port]) => lengthOf(port)).join(" + ")} numbers`}
              .{!read.description && " It came with no description, so write one here."}
            </p>
          )}
          {!wanted && <RobotChoice label="Its robot" robot={motors?.biped} onChange={chooseRobot} />}
          {!motors && !robot.progress && (
            <p className="hint">Choose the robot that it was trained on, or open that one's files.</p>
          )}
          {read.description ? <Fold title="Its description">{form}</Fold> : form}
        </div>
      )}
      {(problem || isAnother) && (
        <p role="alert" className="problem">
          {problem ?? "This is not the policy that the run was made with."}
        </p>
      )}
      <div className="buttons">
        <button type="button" className="primary" disabled={!whole} onClick={finish(false)}>
          {isAnother ? "Use it anyway" : wanted ? "Open the run" : "Walk it"}
        </button>
        {!wanted && (
          <button type="button" disabled={!whole} onClick={finish(true)}>
            Walk it beside the planner
          </button>
        )}
        {whole && (
          <button type="button" onClick={save}>
            Save the description
          </button>
        )}
        {isKept && !wanted && (
          <button type="button" onClick={forget}>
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
