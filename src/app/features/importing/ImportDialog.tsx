import { robotOf } from "../../../robots/roster.ts";
import type { Biped } from "../../../scenario/bipedSchema.ts";
import { RobotChoice } from "../../kit/controls/RobotChoice.tsx";
import type { ViewState } from "../../playground/View.ts";
import "./importing.css";
import { useCallback, useEffect, useMemo, useState } from "react";
import { chooseParts } from "../../../files/opening/choosing.ts";
import type { Corrections } from "../../../files/tables/corrections.ts";
import { merged } from "../../../files/tables/corrections.ts";
import { joined } from "../../../files/tables/join.ts";
import type { Table } from "../../../files/tables/table.ts";
import { asLogOf, looksLikeLog } from "../../../logs/use.ts";
import { AS_DECK } from "../../../recordings/use.ts";
import { DIGIT } from "../../../robots/digit/digit.ts";
import { InputError } from "../../../scenario/errors.ts";
import { usePlayground } from "../../kit/context.ts";
import { Dialog } from "../../kit/controls/Dialog.tsx";
import { ProgressBar } from "../../kit/controls/ProgressBar.tsx";
import { Segments } from "../../kit/controls/Segments.tsx";
import { tried } from "../../kit/tried.ts";
import type { Progress } from "../../player/Player.ts";
import { LogForm } from "./LogForm.tsx";
import type { Matches } from "./memory.ts";
import { keepMatches, layoutOf, matchesFor } from "./memory.ts";
import { Outcome } from "./Outcome.tsx";
import { readInWorker } from "./openData.ts";
import { PartChoice } from "./PartChoice.tsx";
import { firstLookAt } from "./previews.ts";
import { RecordingForm } from "./RecordingForm.tsx";

type Importing = NonNullable<ViewState["importing"]>;

const USES = [
  ["deck", "The deck's motion"],
  ["log", "A gait log"],
] as const;

/** Reads the parts that are wanted and not yet here. */
function useParts({ given, opened }: Importing, biped: Biped | null, wanted: string[]) {
  const [tables, setTables] = useState(opened.tables);
  const [progress, setProgress] = useState<Progress | null>(null);
  const [failure, setFailure] = useState<{ missing: string; error: InputError } | null>(null);
  const missing = JSON.stringify(wanted.filter((part) => !Object.hasOwn(tables, part)));
  useEffect(() => {
    if (missing === "[]") return;
    let cancel: Progress["cancel"];
    const show = (now: Progress | null) => {
      cancel = now?.cancel;
      setProgress(now);
    };
    const fail = (message: string) => setFailure({ missing, error: new InputError(message) });
    setFailure(null);
    readInWorker(given, JSON.parse(missing), biped, show).then(
      (more) => (more ? setTables((before) => ({ ...before, ...more.tables })) : fail("The reading was stopped")),
      (error) => fail(error.message),
    );
    return () => cancel?.();
  }, [given, missing, biped]);
  return { tables, progress, failure: failure?.missing === missing ? failure.error : null };
}

function Matching(importing: Importing) {
  const { opened } = importing;
  const [biped, setBiped] = useState(importing.owner);
  const robot = robotOf({ biped });
  const layout = useMemo(() => layoutOf(opened.parts), [opened]) + (robot === DIGIT ? "" : robot.name);
  const [remembered] = useState(() => matchesFor(layout));
  const [matches, setMatches] = useState<Matches>(
    () =>
      remembered ?? {
        use: opened.parts.some(({ sample }) => sample && looksLikeLog(sample, robot)) ? "log" : "deck",
        said: {},
      },
  );
  const Form = matches.use === "deck" ? RecordingForm : LogForm;
  const use = useMemo(() => (matches.use === "deck" ? AS_DECK : asLogOf(robot)), [matches.use, robot]);
  const { said } = matches;
  const chosen = useMemo(() => tried(() => chooseParts(opened, use, { parts: said.parts })), [opened, use, said.parts]);
  const { tables, progress, failure } = useParts(importing, biped, chosen instanceof InputError ? [] : chosen);
  const tableOf = useCallback(
    (parts: string[]): Table | InputError | null =>
      parts.every((part) => Object.hasOwn(tables, part))
        ? tried(() =>
            joined(
              opened.name,
              parts.map((part) => tables[part]),
            ),
          )
        : null,
    [opened, tables],
  );
  const table = useMemo(() => (chosen instanceof InputError ? chosen : tableOf(chosen)), [chosen, tableOf]) ?? failure;
  // Columns are known by their places, which other parts would change.
  const say = (more: Corrections) =>
    setMatches({ ...matches, said: more.parts ? { parts: more.parts } : merged(said, more) });
  const previewOf = ({ parts = [] }: Corrections) => {
    const other = matches.use === "deck" && tableOf(parts);
    return other && !(other instanceof InputError) ? firstLookAt(other, {}) : null;
  };
  return (
    <>
      <Segments
        label="What the file holds"
        options={USES}
        value={matches.use}
        onChange={(use) => setMatches({ use, said: {} })}
      />
      {matches.use === "log" && <RobotChoice label="Whose log is it?" robot={biped} onChange={setBiped} />}
      {opened.parts.length > 1 && (
        <PartChoice parts={opened.parts} chosen={chosen instanceof InputError ? [] : chosen} say={say} />
      )}
      {Object.keys(said).length > 0 && (
        <p className="hint buttons">
          {matches === remembered ? "Matched as you did the last file with this header." : "With your corrections."}
          <button type="button" onClick={() => setMatches({ ...matches, said: {} })}>
            Guess again
          </button>
        </p>
      )}
      {progress && <ProgressBar className="buttons" progress={progress} />}
      {table instanceof InputError ? (
        <Outcome result={table} action="Use it" say={say} previewOf={previewOf} onUse={() => {}} />
      ) : (
        table && <Form biped={biped} table={table} said={said} say={say} onUse={() => keepMatches(layout, matches)} />
      )}
    </>
  );
}

export default function ImportDialog(importing: Importing) {
  const key = importing.given.files.map(({ path, file }) => `${path} ${file.size} ${file.lastModified}`).join();
  return (
    <Dialog title={`Match the columns of ${importing.opened.name}`} onClose={usePlayground().view.closeDialog}>
      <Matching key={key} {...importing} />
    </Dialog>
  );
}
