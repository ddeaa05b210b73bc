import { useEffect, useMemo } from "react";
import { useStore } from "zustand";
import { sourceOfFile } from "../../../../files/contents.ts";
import { counted } from "../../../../scenario/numbers.ts";
import { usePlayground } from "../../../kit/context.ts";
import { ProgressBar } from "../../../kit/controls/ProgressBar.tsx";
import { GradeTable } from "./GradeTable.tsx";
import { fingerprintIn, groupsOf, type Row } from "./groups.ts";
import { useClassroom } from "./useClassroom.ts";

function Consent({ rows }: { rows: Row[] }) {
  const classroom = useClassroom();
  const code = rows.map(({ entry: { file, code } }) => `// ${file}\n${code}`).join("\n\n");
  return (
    <section className="class-group">
      <p>
        These come with planners of their own. Read them before you run them. They would run in a sandbox, with no
        network and no storage.
      </p>
      <textarea readOnly aria-label="The planners' code" rows={10} wrap="off" value={code} />
      <div className="buttons">
        <button
          type="button"
          className="primary"
          onClick={() => classroom.agreeTo(rows.map(({ received }) => received))}
        >
          Run this code
        </button>
      </div>
    </section>
  );
}

export function Grading() {
  const [{ view }, classroom] = [usePlayground(), useClassroom()];
  const { handIns, exercises, removed, progress, problem } = useStore(classroom);
  const groups = useMemo(() => groupsOf(handIns, exercises), [handIns, exercises]);
  useEffect(() => void (classroom.getState().progress || classroom.markAll()), [classroom]);
  const waiting = groups.flatMap(({ rows }) => rows.filter((row) => classroom.needsConsent(row)));
  const unfinished = groups.flatMap(({ known, rows }) =>
    rows.filter(
      (row) =>
        known && (row.grade ? row.received.verdicts[fingerprintIn(known)]?.passed === null : !waiting.includes(row)),
    ),
  );
  const choose = () => {
    const input = Object.assign(document.createElement("input"), { type: "file", multiple: true });
    input.onchange = () =>
      view.takeClassFiles(
        Array.from(input.files ?? [], (file) => ({ name: file.name, open: (use) => use(sourceOfFile(file)) })),
      );
    input.click();
  };
  return (
    <>
      <div className="buttons">
        <button type="button" onClick={choose}>
          Choose files…
        </button>
        {unfinished.length > 0 && !progress && (
          <button type="button" className="primary" onClick={() => classroom.markAll()}>
            Try {counted(unfinished.length, "hand-in")} again
          </button>
        )}
        {removed.length > 0 && (
          <button type="button" onClick={() => classroom.putBack()}>
            Put {counted(removed.length, "file")} back
          </button>
        )}
        <span className="hint">
          {handIns.length > 0
            ? "More add to these, and all stay in this browser. A name opens its run."
            : "Or drop hand-ins, a folder or a zip on the page. Add the exercise's file, unless you shared it from this browser or it ships."}
        </span>
      </div>
      {problem && (
        <p role="alert" className="problem">
          {problem}
        </p>
      )}
      {progress && <ProgressBar className="buttons" progress={progress} />}
      <div className="scrolls class">
        {waiting.length > 0 && <Consent rows={waiting} />}
        {groups.map((group) => (
          <GradeTable
            key={group.known ? fingerprintIn(group.known) : group.rows[0].entry.id}
            group={group}
            siblings={groups.flatMap(({ title, rows }) => (title === group.title ? rows : []))}
          />
        ))}
      </div>
    </>
  );
}
