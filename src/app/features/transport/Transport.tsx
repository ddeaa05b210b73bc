import { ChartLine, ChevronDown, Pause, Play, RotateCcw } from "lucide-react";
import type { ReactNode } from "react";
import { usePlayback, usePlayground, useView } from "../../kit/context.ts";
import { IconButton } from "../../kit/controls/IconButton.tsx";
import { Live } from "../../kit/controls/Live.tsx";
import { Timeline } from "./Timeline.tsx";
import { UndoButtons } from "./UndoButtons.tsx";

const SPEEDS = [0.05, 0.1, 0.25, 0.5, 1, 2, 4];

export function Transport({ children }: { children: ReactNode }) {
  const { player, view, commands } = usePlayground();
  const playing = usePlayback(({ playing, isOver }) => playing && !isOver);
  const speed = usePlayback((state) => state.speed);
  const open = useView(({ drawer }) => drawer !== null);
  return (
    <section className="transport" aria-label="Playback">
      <IconButton
        className="icon primary"
        icon={playing ? Pause : Play}
        label={playing ? "Pause" : "Play"}
        onClick={player.togglePlaying}
      />
      <IconButton icon={RotateCcw} label="Restart" onClick={commands.restart} />
      <select
        aria-label="Playback speed"
        value={speed}
        onChange={({ target }) => player.setSpeed(Number(target.value))}
      >
        {SPEEDS.map((option) => (
          <option key={option} value={option}>
            {option}×
          </option>
        ))}
      </select>
      <Timeline />
      <span className="clock" role="timer">
        <Live read={() => `${player.run.time.toFixed(2)} s`} />
      </span>
      <UndoButtons />
      <button
        type="button"
        className="inspect"
        aria-expanded={open}
        onClick={() => view.showDrawer(open ? null : "plots")}
      >
        {open ? <ChevronDown size={16} aria-hidden /> : <ChartLine size={16} aria-hidden />} Inspect
      </button>
      {children}
    </section>
  );
}
