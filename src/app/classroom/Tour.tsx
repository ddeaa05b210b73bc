import { ChevronLeft, ChevronRight, X } from "lucide-react";
import { useEffect } from "react";
import { PRESETS } from "../../scenario/presets/index.ts";
import { IconButton } from "../controls/IconButton.tsx";
import { openPreset } from "../run/actions.ts";
import { onPicture, run } from "../run/playback.ts";
import { useStore } from "../store.ts";

const STOPS = [
  "case-d",
  "case-a",
  "case-b",
  "case-c",
  "static-c",
  "push",
  "walkway",
  "full-d",
  "payload",
  "ferry",
  "small-boat",
];
/** Simulated seconds at each, so a pause holds the tour too. */
const STAY = 14;

function go(by: number): void {
  const place = STOPS.indexOf(useStore.getState().preset ?? "");
  openPreset(STOPS[(place + by + STOPS.length) % STOPS.length]);
}

const leave = () => useStore.setState({ presenting: false });

/** A presenter's remote sends Page Down and Page Up. */
const KEYS: Record<string, () => void> = { PageDown: () => go(1), PageUp: () => go(-1), Escape: leave };

/** Presentation mode: a caption in large type, which moves through the presets. */
export default function Tour() {
  const preset = useStore((state) => state.preset);
  useEffect(() => {
    const listening = new AbortController();
    addEventListener("keydown", ({ key }) => KEYS[key]?.(), listening);
    const stop = onPicture(
      () => run.time >= Math.min(STAY, run.lastTime - 0.01) && useStore.getState().playing && go(1),
    );
    return () => {
      listening.abort();
      stop();
    };
  }, []);
  return (
    <section className="card left tour" aria-label="Presentation">
      <h1>{preset ? PRESETS[preset].title : "Sea Legs"}</h1>
      {preset && <p aria-live="polite">{PRESETS[preset].watch}</p>}
      <div className="buttons">
        <IconButton icon={ChevronLeft} label="Previous preset" onClick={() => go(-1)} />
        <IconButton icon={ChevronRight} label="Next preset" onClick={() => go(1)} />
        <IconButton icon={X} label="Leave the presentation" onClick={leave} />
      </div>
    </section>
  );
}
