import { Trash2 } from "lucide-react";
import type { FormEvent } from "react";
import { useCallback, useEffect, useState } from "react";
import { InputError } from "../../../scenario/errors.ts";
import { LIMITS } from "../../../scenario/limits.ts";
import { counted } from "../../../scenario/numbers.ts";
import { parseScenario } from "../../../scenario/parse.ts";
import { PRESETS } from "../../../scenario/presets/index.ts";
import type { Scenario } from "../../../scenario/schema.ts";
import { usePlayground } from "../../kit/context.ts";
import { Dialog } from "../../kit/controls/Dialog.tsx";
import { IconButton } from "../../kit/controls/IconButton.tsx";
import type { KeptRun } from "../../workspace/keptRuns.ts";
import { deleteRun, keepRun, listRuns, newKeptRun } from "../../workspace/keptRuns.ts";

const dated = (time: number) => new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });

function summaryOf({ preset, scenario: { changes = [], pushes = [] }, keptAt }: KeptRun): string {
  const shoves = `${pushes.length} ${pushes.length === 1 ? "push" : "pushes"}`;
  const parts = [
    preset && PRESETS[preset]?.title,
    changes.length && counted(changes.length, "change"),
    pushes.length && shoves,
  ];
  return [...parts, dated(keptAt)].filter(Boolean).join(" · ");
}

export default function KeptRunsDialog() {
  const { workspace, player, commands, view, surroundings } = usePlayground();
  const { database } = surroundings;
  const [runs, setRuns] = useState<KeptRun[] | null>(null);
  const [name, setName] = useState("");
  const [problem, setProblem] = useState<string | null>(null);
  const [deleted, setDeleted] = useState<KeptRun | null>(null);
  const attempt = useCallback(
    async (work?: () => unknown) => {
      try {
        await work?.();
        setRuns(await listRuns(database));
        setProblem(null);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        setProblem(error.message);
      }
    },
    [database],
  );
  useEffect(() => {
    const listening = new AbortController();
    // Another tab may have kept one meanwhile.
    addEventListener("focus", () => attempt(), listening);
    attempt();
    return () => listening.abort();
  }, [attempt]);

  const keep = (event: FormEvent) => {
    event.preventDefault();
    attempt(async () => {
      await keepRun(database, newKeptRun(name, workspace.present.walk, player.simulated ? player.now : 0));
      setName("");
    });
  };
  const use = (kept: KeptRun, how: (scenario: Scenario) => void) => () =>
    attempt(() => {
      const scenario = parseScenario(kept.scenario);
      return commands.withRobotAtHand(scenario.biped, (biped) => {
        how({ ...scenario, biped });
        view.closeDialog();
      });
    });
  const reopen = (kept: KeptRun) =>
    use(kept, (scenario) => {
      const preset = kept.preset && Object.hasOwn(PRESETS, kept.preset) ? kept.preset : null;
      commands.openRun(kept.name, scenario, preset, kept.time);
    });
  const remove = (kept: KeptRun) => () => attempt(() => deleteRun(database, kept).then(() => setDeleted(kept)));
  return (
    <Dialog title="Kept runs" onClose={view.closeDialog}>
      <form className="buttons" onSubmit={keep}>
        <input
          type="text"
          className="run-name"
          aria-label="A name for this run"
          placeholder="A name for this run"
          required
          maxLength={LIMITS.nameLength}
          value={name}
          onChange={({ target }) => setName(target.value)}
        />
        <button type="submit" className="primary">
          Keep this run
        </button>
      </form>
      <p className="hint">Runs are kept in this browser, with their changes, shoves and recording.</p>
      {problem && (
        <p role="alert" className="problem">
          {problem}
        </p>
      )}
      {runs?.length === 0 && <p className="muted">None is kept yet.</p>}
      <ul className="kept-runs scrolls" aria-label="Kept runs">
        {runs?.map((kept) => (
          <li key={kept.key}>
            <p>
              <strong>{kept.name}</strong>
              <br />
              <span className="hint">{summaryOf(kept)}</span>
            </p>
            <button type="button" aria-label={`Open ${kept.name}`} onClick={reopen(kept)}>
              Open
            </button>
            <button
              type="button"
              aria-label={`Compare with ${kept.name}`}
              onClick={use(kept, (scenario) => commands.compare({ kind: "kept", name: kept.name, scenario }))}
            >
              Compare
            </button>
            <IconButton icon={Trash2} label={`Delete ${kept.name}`} onClick={remove(kept)} />
          </li>
        ))}
      </ul>
      <div className="buttons">
        <button type="button" onClick={view.closeDialog}>
          Close
        </button>
        {deleted && (
          <button type="button" onClick={() => attempt(() => keepRun(database, deleted).then(() => setDeleted(null)))}>
            Put {deleted.name} back
          </button>
        )}
      </div>
    </Dialog>
  );
}
