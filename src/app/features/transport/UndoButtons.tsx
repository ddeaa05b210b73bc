import { Redo2, Undo2 } from "lucide-react";
import { useStore } from "zustand";
import { usePlayground } from "../../kit/context.ts";
import { IconButton } from "../../kit/controls/IconButton.tsx";

export function UndoButtons() {
  const { workspace } = usePlayground();
  const undone = useStore(workspace, ({ past }) => past.at(-1)?.name);
  const redone = useStore(workspace, ({ future }) => future.at(-1)?.name);
  return (
    <div className="undoing">
      <IconButton
        icon={Undo2}
        label="Undo"
        title={`Undo ${undone ?? ""}`}
        disabled={!undone}
        onClick={workspace.undo}
      />
      <IconButton
        icon={Redo2}
        label="Redo"
        title={`Redo ${redone ?? ""}`}
        disabled={!redone}
        onClick={workspace.redo}
      />
    </div>
  );
}
