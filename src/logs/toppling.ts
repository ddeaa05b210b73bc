// A fall in a log of the whole body, by the rule that ends a run in full physics.
import { clamp, lerp } from "../math/scalars.ts";
import { interpolate } from "../math/search.ts";
import { hasToppled } from "../measure/falls.ts";
import type { Robot } from "../robots/robot.ts";

/** A fall often stops the logging too. So a log is carried on this far `ahead`, s, at the rate of its `last` moments. */
const FORESIGHT = { ahead: 0.1, last: 0.03 };

/** For each row: the hips' height, m, and the cosine of the trunk's lean. */
interface Posture {
  hips: number[];
  upright: number[];
}

/** Null if it stays up. A log may begin with the robot lying down, which is no fall. */
export function toppledAt(robot: Robot, times: Float64Array, { hips, upright }: Posture): number | null {
  const isDown = (row: number) => hasToppled(robot, hips[row], upright[row]);
  const firstUp = hips.findIndex((_, row) => !isDown(row));
  if (firstUp < 0) return null;
  const seen = times.find((_, row) => row > firstUp && isDown(row));
  if (seen !== undefined) return seen;
  const end = times[times.length - 1];
  const ahead = (values: number[]) =>
    lerp(
      interpolate(times, values, end - FORESIGHT.last),
      values[values.length - 1],
      1 + FORESIGHT.ahead / FORESIGHT.last,
    );
  const lean = ahead(upright.map((cosine) => Math.acos(clamp(cosine, -1, 1))));
  return hasToppled(robot, ahead(hips), Math.cos(Math.max(0, lean))) ? end : null;
}
