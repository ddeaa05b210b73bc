import { INSTANT } from "../../../timeline/Timeline.ts";
import { usePicture, usePlayback, usePlayer } from "../../kit/context.ts";

const SHOWN = 40;

const toEnd = (list: HTMLElement | null) => list?.scrollTo(0, list.scrollHeight);

/** What the code has printed, up to the playhead, or after a fault up to that. */
export function Console() {
  const player = usePlayer();
  const hasFailed = usePlayback(({ fault }) => fault !== null);
  const { printed } = player.simulated ?? player.run;
  const last = usePicture(() =>
    (player.simulated ?? player.run).printed.findLast(({ time }) => hasFailed || time <= player.now + INSTANT),
  );
  if (!last) return null;
  const end = printed.lastIndexOf(last) + 1;
  const lines = printed.slice(Math.max(0, end - SHOWN), end).map(({ time, text }) => `${time.toFixed(3)} s  ${text}`);
  return (
    <textarea
      ref={(list) => void toEnd(list)}
      readOnly
      className="console"
      aria-label="What your code printed"
      rows={7}
      value={lines.join("\n")}
    />
  );
}
