// What a log tells of its run, beyond its signals.

import { median } from "../math/scalars.ts";
import type { Fall } from "../measure/falls.ts";
import { hasToppled } from "../measure/falls.ts";
import { withRobotDefaults } from "../robots/settings.ts";
import type { Quantity } from "../scenario/fields.ts";
import { LIMITS } from "../scenario/limits.ts";
import { counted } from "../scenario/numbers.ts";
import { applyChange, parseScenario } from "../scenario/parse.ts";
import { fieldAt } from "../scenario/paths.ts";
import type { Push, Scenario } from "../scenario/schema.ts";
import { legsCross } from "../simulation/reduced/falls.ts";
import type { SignalName } from "../simulation/signals.ts";
import type { GaitLog } from "./GaitLog.ts";

/** Our files round to seven decimals. */
const ROUNDING = 1e-6;

/** Each stretch of one force, to the nearest row. */
export function pushesIn({ times, series }: GaitLog): Push[] {
  const [x, y, heights] = (["push.x", "push.y", "push.height"] as const).map((name) => series.get(name));
  const pushes: Push[] = [];
  let isActing = false;
  for (let row = 0; (x || y) && row < times.length && pushes.length < LIMITS.pushes; row++) {
    const force: Push["force"] = [x?.[row] ?? 0, y?.[row] ?? 0];
    const last = pushes[pushes.length - 1];
    if (isActing) last.duration = times[row] - last.time;
    if (isActing && last.force[0] === force[0] && last.force[1] === force[1]) continue;
    isActing = force[0] !== 0 || force[1] !== 0;
    if (isActing) pushes.push({ time: times[row], duration: 0, force, height: heights?.[row] ?? Number.NaN });
  }
  return pushes;
}

/** Only our own files tell of a fall: in them it stops the step's phase. */
const showsFalls = (log: GaitLog): boolean =>
  (["step", "phase", "stepTime", "y"] as const).every((name) => log.has(name)) &&
  (log.hasTorques || log.has("foothold.y"));

/** If it shows no fall, there was none. */
export const tellsOutcome = (log: GaitLog): boolean =>
  (showsFalls(log) || (log.isDerived && log.stances.length > 1)) && !log.isCutOff;

export function fallIn(log: GaitLog): Fall | null {
  if (log.toppledAt !== null) return { status: "fell", time: Number(log.toppledAt.toFixed(5)), reason: "toppled" };
  if (!showsFalls(log)) return null;
  const { start, support, lastRow, firstRow } = log.stances[log.stances.length - 1];
  const last = (name: SignalName) => log.series.get(name)?.[lastRow] ?? Number.NaN;
  const phases = log.series.get("phase") as Float64Array;
  // A file may begin in the middle of a step.
  const began = log.stances.length > 1 ? start : start - phases[firstRow] * last("stepTime");
  const time = Math.max(log.startTime, Number((began + last("phase") * last("stepTime")).toFixed(5)));
  if (log.hasTorques) {
    const isDown = hasToppled(
      log.robot,
      last("torso.z") - last("deck.z"),
      1 - 2 * (last("torso.qx") ** 2 + last("torso.qy") ** 2),
    );
    return log.endTime - time > 1e-4 || isDown ? { status: "fell", time, reason: "toppled" } : null;
  }
  // A pendulum that walks on is in its next step by the time that this one has ended.
  if (last("phase") < 1 - ROUNDING) return null;
  return {
    status: "fell",
    time,
    reason: legsCross(log.robot, support, last("y") + last("foothold.y")) ? "legs-crossed" : "overreach",
  };
}

/** The settings that it shows, by their paths: as written where it has them, and otherwise as measured. */
export function settingsIn(log: GaitLog): Record<string, number> {
  const { series, stances } = log;
  const atLandings = (name: SignalName) => stances.map(({ lastRow }) => series.get(name)?.[lastRow] ?? Number.NaN);
  const lengths = stances.slice(1).map(({ start }, i) => start - stances[i].start);
  const found = {
    "gait.stepTime": median(log.has("stepTime") ? atLandings("stepTime") : lengths),
    "robot.mass": log.told.mass ?? Number.NaN,
    "gait.momentum": median(atLandings(log.has("desired.Ly") ? "desired.Ly" : "Ly")),
    "robot.comHeight": median(atLandings(log.isDerived ? "output.comHeight" : "target.comHeight")),
  };
  return Object.fromEntries(
    Object.entries(found).flatMap(([path, value]) => {
      const { min, max } = fieldAt(path, log.biped !== null) as Quantity;
      return value >= min && value <= max ? [[path, Number(value.toFixed(3))]] : [];
    }),
  );
}

/** The defaults, but for what the log shows. */
export const scenarioAssumedOf = (log: GaitLog): Scenario =>
  applyChange(
    parseScenario(withRobotDefaults({ biped: log.biped, model: log.hasTorques || log.isDerived ? "full" : "reduced" })),
    settingsIn(log),
  );

/** A step has not felled a robot that is still up this much later, s. */
const OUTLIVED = 2;

/** The margin is a pendulum's, on a point foot. */
export function outlivedMargin({ isDerived, series, stances, toppledAt }: GaitLog): string | false {
  const count = stances.filter(
    ({ start, firstRow, lastRow }) =>
      isDerived &&
      start + OUTLIVED < (toppledAt ?? Infinity) &&
      series
        .get("margin")
        ?.subarray(firstRow, lastRow + 1)
        .some((margin) => margin < 0),
  ).length;
  return (
    count > 0 &&
    `Its margin is negative in ${counted(count, "step")}, and yet it walks on. That is no coming fall: the margin counts only what steps can do, and this robot's ankles and double support help.`
  );
}
