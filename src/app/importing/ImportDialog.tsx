import type { Table } from "../../files/csv/table.ts";
import { Dialog } from "../controls/Dialog.tsx";
import { LogForm } from "./LogForm.tsx";
import { closeImport } from "./Outcome.tsx";

export default function ImportDialog({ table }: { table: Table }) {
  return (
    <Dialog title={`Match the columns of ${table.name}`} onClose={closeImport}>
      <LogForm key={table.name + table.lines.length} table={table} />
    </Dialog>
  );
}
