import { Trash2 } from "lucide-react";
import type { FormEvent } from "react";
import { useCallback, useEffect, useRef, useState } from "react";
import { InputError } from "../../../scenario/errors.ts";
import { LIMITS } from "../../../scenario/limits.ts";
import { counted } from "../../../scenario/numbers.ts";
import { PRESETS } from "../../../scenario/presets/index.ts";
import { usePlayground } from "../../kit/context.ts";
import { Dialog } from "../../kit/controls/Dialog.tsx";
import { IconButton } from "../../kit/controls/IconButton.tsx";
import { openWhole } from "../../playground/openWhole.ts";
import type { KeptRun } from "../../workspace/keptRuns.ts";
import { asLinked, deleteRun, keepRun, listRuns, newKeptRun } from "../../workspace/keptRuns.ts";

const dated = (time: number) => new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });

function summaryOf({ preset, scenario: { changes = [], pushes = [] }, comparison, time, keptAt }: KeptRun): string {
  const parts = [
    preset && PRESETS[preset] && `From ${PRESETS[preset].title}`,
    changes.length && counted(changes.length, "change"),
    pushes.length && `${pushes.length} ${pushes.length === 1 ? "push" : "pushes"}`,
    comparison && "compared",
    `at ${time.toFixed(1)} s`,
  ];
  return [...parts, dated(keptAt)].filter(Boolean).join(" · ");
}

export default function KeptRunsDialog() {
  const playground = usePlayground();
  const { workspace, player, commands, view, surroundings } = playground;
  const { database } = surroundings;
  const [runs, setRuns] = useState<KeptRun[] | null>(null);
  const [name, setName] = useState("");
  const [problem, setProblem] = useState<string | null>(null);
  const [deleted, setDeleted] = useState<KeptRun | null>(null);
  const [isAtRisk, setAtRisk] = useState(false);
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

  const isKeeping = useRef(false);
  const keep = async (event: FormEvent) => {
    event.preventDefault();
    if (isKeeping.current) return;
    isKeeping.current = true;
    await attempt(async () => {
      const place = player.simulated ? player.place : { time: 0, playing: true };
      await keepRun(database, newKeptRun(name, workspace.present, place));
      setName("");
      database.persist().then((isSafe) => setAtRisk(!isSafe));
    }).finally(() => {
      isKeeping.current = false;
    });
  };
  const reopen = (kept: KeptRun) => () =>
    attempt(() => {
      const linked = asLinked(kept);
      view.closeDialog();
      return view.attempt(() => openWhole(playground, linked, { name: `opening ${kept.name}`, cause: "action" }));
    });
  const compareWith = (kept: KeptRun) => () =>
    attempt(() => {
      const { scenario } = asLinked(kept);
      if (scenario.code) commands.trusted.add(scenario.code);
      return commands.withRobotAtHand(scenario.biped, (biped) => {
        commands.compare({ kind: "kept", name: kept.name, scenario: { ...scenario, biped } });
        view.closeDialog();
      });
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
      <p className="hint">
        Runs are kept in this browser, with their changes, shoves, recording and comparison.
        {isAtRisk &&
          " This browser may clear them if it runs short of space, so save as a file any that you must not lose."}
      </p>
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
            <button type="button" aria-label={`Compare with ${kept.name}`} onClick={compareWith(kept)}>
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
