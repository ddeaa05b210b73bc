import { CircleStop, Share2 } from "lucide-react";
import { useState } from "react";
import { chooseFile } from "../features/importing/choosing.ts";
import { copyLink, saveScenario } from "../features/sharing/sharing.ts";
import { saveScene } from "../features/stage/filming/saveScene.ts";
import { usePlayground } from "../kit/context.ts";
import { IconButton } from "../kit/controls/IconButton.tsx";
import { Menu } from "../kit/controls/Menu.tsx";
import { runName } from "../kit/naming.ts";

export function ShareMenu() {
  const playground = usePlayground();
  const { view, player } = playground;
  const [recording, setRecording] = useState<{ stop(): void } | null>(null);
  if (recording)
    return (
      <IconButton
        className="icon recording"
        icon={CircleStop}
        label="Stop and save the video"
        onClick={recording.stop}
      />
    );
  const film = () => {
    player.pause();
    view.showDialog("video");
  };
  const record = async () => {
    const { recordScene } = await import("../features/stage/filming/screenRecording.ts");
    setRecording({ stop: recordScene(runName(playground), () => setRecording(null)) });
    player.play();
  };
  const exports = () => import("../features/sharing/exports.ts");
  const saveDiagram = async () => (await import("../features/stage/diagram/saveDiagram.ts")).saveDiagram(playground);
  return (
    <Menu
      icon={Share2}
      label="Share, open and export"
      groups={[
        { "Copy link": () => copyLink(playground), "Embed in a page…": () => view.showDialog("embed") },
        {
          "Keep or reopen a run…": () => view.showDialog("kept"),
          "Open a file…": () => chooseFile(playground),
          "Save the scenario": () => saveScenario(playground),
        },
        {
          "Export signals as CSV": async () => (await exports()).exportCsv(playground, false),
          "Export for PlotJuggler": async () => (await exports()).exportCsv(playground, true),
          "Export as MCAP": async () => (await exports()).exportMcap(playground),
        },
        {
          "Save the scene as PNG": () => saveScene(playground),
          "Save the diagram as SVG": saveDiagram,
          "Record a video": window.VideoEncoder ? film : record,
        },
      ]}
    />
  );
}
