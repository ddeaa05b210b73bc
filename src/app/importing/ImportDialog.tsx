import { useState } from "react";
import type { Table } from "../../files/csv/table.ts";
import { guessMapping } from "../../logs/mapping.ts";
import { Dialog } from "../controls/Dialog.tsx";
import { Segments } from "../controls/Segments.tsx";
import { LogForm } from "./LogForm.tsx";
import { closeImport } from "./Outcome.tsx";
import { RecordingForm } from "./RecordingForm.tsx";

const USES = [
  [RecordingForm, "The deck's motion"],
  [LogForm, "A gait log"],
] as const;

const looksLikeLog = (table: Table) =>
  Object.keys(guessMapping(table)).some((name) => /^(L[xy]$|joint\.|support)/.test(name));

function Uses({ table }: { table: Table }) {
  const [{ Form }, setUse] = useState(() => ({ Form: looksLikeLog(table) ? LogForm : RecordingForm }));
  return (
    <>
      <Segments label="What the file holds" options={USES} value={Form} onChange={(Form) => setUse({ Form })} />
      <Form table={table} />
    </>
  );
}

export default function ImportDialog({ table }: { table: Table }) {
  return (
    <Dialog title={`Match the columns of ${table.name}`} onClose={closeImport}>
      <Uses key={table.name + table.lines.length} table={table} />
    </Dialog>
  );
}
