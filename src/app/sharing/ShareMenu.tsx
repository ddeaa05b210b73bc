import { CircleStop, Share2 } from "lucide-react";
import { useState } from "react";
import { LIMITS } from "../../scenario/limits.ts";
import { IconButton } from "../controls/IconButton.tsx";
import { Menu } from "../controls/Menu.tsx";
import { now, run } from "../run/playback.ts";
import { stageCamera } from "../stage/capture.ts";
import { useStore } from "../store.ts";
import { linkWith, parametersOfRun } from "./address.ts";
import { copy } from "./clipboard.ts";
import { download, downloadCanvas, runName } from "./download.ts";
import { chooseFile } from "./opening.ts";

/** A saved scene has at least this many lines. */
const SLIDE_HEIGHT = 1080;

const copyLink = async () => copy(linkWith(await parametersOfRun()), "The link is copied. It replays this walk.");

/** Long enough that the command line plays all that has happened here. */
function saveScenario(): void {
  const { scenario } = run;
  const duration = Math.min(
    LIMITS.duration,
    scenario.recording?.time.at(-1) ?? Infinity,
    Math.max(scenario.duration, Math.ceil(now()), scenario.changes.at(-1)?.time ?? 0),
  );
  download(runName(), "json", new Blob([`${JSON.stringify({ ...scenario, duration }, null, 2)}\n`]));
}

const exportAs = (format: "csv" | "mcap") => async () =>
  (await import("./exports.ts")).exportHistory(format, runName());

function saveScene(): void {
  const camera = stageCamera();
  const { width, height } = camera.size();
  downloadCanvas(runName(), camera.picture(width, height, Math.max(devicePixelRatio, SLIDE_HEIGHT / height)));
}

const saveDiagram = async () => (await import("../stage/diagram/saveDiagram.ts")).saveDiagram();

export function ShareMenu() {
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
  const record = async () => {
    if (window.VideoEncoder) return useStore.setState({ dialog: "video", playing: false });
    const { recordScene } = await import("./screenRecording.ts");
    setRecording({ stop: recordScene(runName(), () => setRecording(null)) });
    useStore.setState({ playing: true });
  };
  return (
    <Menu
      icon={Share2}
      label="Share, open and export"
      groups={[
        { "Copy link": copyLink, "Embed in a page…": () => useStore.setState({ dialog: "embed" }) },
        { "Open a scenario or a CSV…": chooseFile, "Save the scenario": saveScenario },
        { "Export signals as CSV": exportAs("csv"), "Export as MCAP": exportAs("mcap") },
        { "Save the scene as PNG": saveScene, "Save the diagram as SVG": saveDiagram, "Record a video": record },
      ]}
    />
  );
}
