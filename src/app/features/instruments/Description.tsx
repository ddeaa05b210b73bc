import { useEffect, useRef } from "react";
import { DECK_AXES } from "../../../deck/deck.ts";
import { stepMetrics } from "../../../measure/metrics.ts";
import { formatFixed } from "../../../scenario/numbers.ts";
import { supportIn } from "../../../simulation/frames.ts";
import { usePlayer } from "../../kit/context.ts";
import type { Player } from "../../player/Player.ts";

/** Slow enough, ms, to be read out before the next. */
const INTERVAL = 3000;
const STEPS = 6;
/** m/s. */
const NOTICEABLE = 0.04;

const MOTIONS = { x: "swaying fore and aft", y: "swaying sideways", z: "heaving", roll: "rolling", pitch: "pitching" };

/** In round figures, so that a steady walk keeps the same words and is read out only once. */
function describe(player: Player): string {
  const { run } = player;
  const { name } = run.robot;
  if (run.history.isEmpty) return "";
  if (run.hasFallen) return `${name} has fallen and lies on the deck.`;
  if (!player.getState().playing)
    return `Paused at ${run.time.toFixed(2)} seconds, with ${name} on its ${supportIn(run.frame)} foot.`;
  const { meanSpeed, speedError } = stepMetrics(run.recentSteps(STEPS));
  const { deck } = run.epochAt(run.time);
  const moves = (run.replay?.log.movingAxes ?? DECK_AXES.filter((axis) => deck[axis].reach > 1e-4)).map(
    (axis) => MOTIONS[axis],
  );
  const place = `The deck is ${moves.join(" and ") || "still"}.`;
  if (meanSpeed === null || speedError === null) return `${name} is taking its first steps. ${place}`;
  const pace = `walking ${meanSpeed > 0 ? "forward" : "backward"} at about ${formatFixed(Math.abs(meanSpeed), 1)} metres a second`;
  const doing = Math.abs(meanSpeed) < 0.05 ? "stepping in place" : pace;
  const pushed = run.pushes.some(({ time }) => time <= run.time && run.time < time + INTERVAL / 1000);
  return `${name}${pushed ? " was pushed, and" : ""} is ${doing}. Its steps ${speedError < NOTICEABLE ? "end on" : "miss"} the desired momentum. ${place}`;
}

/** What the robot is doing, for a screen reader. */
export function Description() {
  const line = useRef<HTMLParagraphElement>(null);
  const player = usePlayer();
  useEffect(() => {
    const timer = setInterval(() => {
      const text = describe(player);
      if (line.current && line.current.textContent !== text) line.current.textContent = text;
    }, INTERVAL);
    return () => clearInterval(timer);
  }, [player]);
  return <p ref={line} id="description" className="unseen" aria-live="polite" />;
}
