import { useState } from "react";
import type { Table } from "../../../files/csv/table.ts";
import { guessMapping } from "../../../logs/mapping.ts";
import { usePlayground } from "../../kit/context.ts";
import { Dialog } from "../../kit/controls/Dialog.tsx";
import { Segments } from "../../kit/controls/Segments.tsx";
import { LogForm } from "./LogForm.tsx";
import { RecordingForm } from "./RecordingForm.tsx";

const USES = [
  [RecordingForm, "The deck's motion"],
  [LogForm, "A gait log"],
] as const;

const looksLikeLog = (table: Table) =>
  Object.keys(guessMapping(table)).some((name) => /^(L[xy]$|joint\.|support)/.test(name));

function Uses({ file, table }: { file: File; table: Table }) {
  const [{ Form }, setUse] = useState(() => ({ Form: looksLikeLog(table) ? LogForm : RecordingForm }));
  return (
    <>
      <Segments label="What the file holds" options={USES} value={Form} onChange={(Form) => setUse({ Form })} />
      <Form file={file} table={table} />
    </>
  );
}

export default function ImportDialog({ file, table }: { file: File; table: Table }) {
  return (
    <Dialog title={`Match the columns of ${table.name}`} onClose={usePlayground().view.closeDialog}>
      <Uses key={table.name + table.lines.length} file={file} table={table} />
    </Dialog>
  );
}
