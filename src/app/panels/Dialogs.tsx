import { lazy } from "react";
import { OnDemand } from "../controls/OnDemand.tsx";
import { useStore } from "../store.ts";

const ImportDialog = lazy(() => import("../importing/ImportDialog.tsx"));
const ConsentDialog = lazy(() => import("../editor/ConsentDialog.tsx"));
const EmbedDialog = lazy(() => import("../classroom/EmbedDialog.tsx"));
const Shortcuts = lazy(() => import("../classroom/Shortcuts.tsx"));
const VideoDialog = lazy(() => import("../sharing/VideoDialog.tsx"));

export function Dialogs() {
  const table = useStore((state) => state.table);
  const offer = useStore((state) => state.offer);
  const dialog = useStore((state) => state.dialog);
  return (
    <OnDemand>
      {table && <ImportDialog table={table} />}
      {offer && <ConsentDialog />}
      {dialog === "embed" && <EmbedDialog />}
      {dialog === "video" && <VideoDialog />}
      {dialog === "shortcuts" && <Shortcuts />}
    </OnDemand>
  );
}
