import { ChartLine, ChevronDown, Pause, Play, RotateCcw } from "lucide-react";
import { IconButton } from "../controls/IconButton.tsx";
import { Live } from "../controls/Live.tsx";
import { restart } from "../run/actions.ts";
import { togglePlaying } from "../run/cursor.ts";
import { run } from "../run/playback.ts";
import { ShareMenu } from "../sharing/ShareMenu.tsx";
import { useStore } from "../store.ts";
import { Timeline } from "./Timeline.tsx";

const SPEEDS = [0.05, 0.1, 0.25, 0.5, 1, 2, 4];

const clock = () => `${run.time.toFixed(2)} s`;

export function Transport() {
  const playing = useStore((state) => state.playing);
  const speed = useStore((state) => state.speed);
  const open = useStore(({ drawer }) => drawer !== null);
  return (
    <section className="transport" aria-label="Playback">
      <IconButton
        className="icon primary"
        icon={playing ? Pause : Play}
        label={playing ? "Pause" : "Play"}
        onClick={togglePlaying}
      />
      <IconButton icon={RotateCcw} label="Restart" onClick={restart} />
      <select
        aria-label="Playback speed"
        value={speed}
        onChange={({ target }) => useStore.setState({ speed: Number(target.value) })}
      >
        {SPEEDS.map((option) => (
          <option key={option} value={option}>
            {option}×
          </option>
        ))}
      </select>
      <Timeline />
      <span className="clock" role="timer">
        <Live read={clock} />
      </span>
      <button
        type="button"
        className="inspect"
        aria-expanded={open}
        onClick={() => useStore.setState({ drawer: open ? null : "plots" })}
      >
        {open ? <ChevronDown size={16} aria-hidden /> : <ChartLine size={16} aria-hidden />} Inspect
      </button>
      <ShareMenu />
    </section>
  );
}
