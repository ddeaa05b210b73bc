import { lazy } from "react";
import { useView } from "../kit/context.ts";
import { OnDemand } from "../kit/controls/OnDemand.tsx";

const ImportDialog = lazy(() => import("../features/importing/ImportDialog.tsx"));
const ConsentDialog = lazy(() => import("../features/plannerEditor/ConsentDialog.tsx"));
const EmbedDialog = lazy(() => import("../features/sharing/EmbedDialog.tsx"));
const Shortcuts = lazy(() => import("../features/keyboard/Shortcuts.tsx"));
const VideoDialog = lazy(() => import("../features/stage/filming/VideoDialog.tsx"));
const ExercisesDialog = lazy(() => import("../features/lessons/exercises/ExercisesDialog.tsx"));
const RobotDialog = lazy(() => import("../features/robots/RobotDialog.tsx"));
const KeptRunsDialog = lazy(() => import("../features/keptRuns/KeptRunsDialog.tsx"));

export function Dialogs() {
  const importing = useView((state) => state.importing);
  const offer = useView((state) => state.offer);
  const dialog = useView((state) => state.dialog);
  return (
    <OnDemand>
      {importing && <ImportDialog {...importing} />}
      {dialog === "kept" && <KeptRunsDialog />}
      {dialog === "robots" && <RobotDialog />}
      {dialog === "exercises" && <ExercisesDialog />}
      {offer && <ConsentDialog />}
      {dialog === "embed" && <EmbedDialog />}
      {dialog === "video" && <VideoDialog />}
      {dialog === "shortcuts" && <Shortcuts />}
    </OnDemand>
  );
}
