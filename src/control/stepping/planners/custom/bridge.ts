// Only numbers pass into the sandbox. This lays a situation out as a row of them, and builds it again inside.
import type { Motion } from "../../../../deck/motion.ts";
import type { Situation, StepSituation } from "../planner.ts";

const SHARED = ["time", "rate", "landingTime", "stepTime", "nextRate", "eigenvalue"] as const;
const OWN = ["offset", "velocity", "goal", "presentGoal"] as const;
const LIMIT_NAMES = ["narrowest", "reach", "hip", "lead", "swingSpeed", "shortestTime", "longestTime"] as const;

const pick = <Key extends string>(from: Record<Key, number>, keys: readonly Key[]) => keys.map((key) => from[key]);

export const numbersOf = (situation: Situation | StepSituation): number[] =>
  "axis" in situation
    ? [Number(situation.axis === "x"), ...pick(situation, SHARED), ...pick(situation, OWN)]
    : [
        ...[Number(situation.support === "left"), situation.heading, situation.liftOffTime],
        ...[
          pick(situation.x, SHARED),
          pick(situation.limits, LIMIT_NAMES),
          pick(situation.x, OWN),
          pick(situation.y, OWN),
        ].flat(),
      ];

/** The motions that the code may ask about, by their numbers. */
export const motionsOf = (situation: Situation | StepSituation): Motion[] =>
  "axis" in situation ? [situation.deck, situation.heave] : [situation.x.deck, situation.x.heave, situation.y.deck];

/** Runs inside, before the person's code. Given the host's function for it, it sets up `console`. */
export const PRELUDE = `
delete globalThis.Date;
Math.random = () => { throw new Error("Math.random would make the run unrepeatable"); };
(print) => {
  const shown = (value, depth) => {
    if (typeof value === "function") return "[function]";
    if (typeof value === "string" && depth > 0) return JSON.stringify(value.slice(0, 200));
    if (typeof value !== "object" || value === null || value instanceof Error) return String(value).slice(0, 1000);
    if (depth > 1) return "…";
    const isList = Array.isArray(value) || ArrayBuffer.isView(value);
    const keys = isList ? Array.from({ length: Math.min(value.length, 21) }, (_, i) => i) : Object.keys(value);
    const parts = keys.slice(0, 20).map((key) => (isList ? "" : key + ": ") + shown(value[key], depth + 1));
    if (keys.length > 20) parts.push("…");
    return isList ? "[" + parts.join(", ") + "]" : "{ " + parts.join(", ") + " }";
  };
  const log = (...values) => void (print() && print(values.map((value) => shown(value, 0)).join(" ")));
  globalThis.console = { log, info: log, warn: log, error: log, debug: log, table: log };
}`;

/**
 * Runs inside. Given the host's one function and the user's, it gives the function that the host calls. `guard` may wrap
 * what the user's is handed.
 */
export const BRIDGE = `
(ask, plan, isWhole, guard = (situation) => situation) => {
  if (guard.isWatching && plan.length > 1) plan = guard.refuseArguments;
  const [deck, heave, sideways] = [0, 1, 2].map((which) => ({
    position: (time) => ask(which, 0, +time),
    velocity: (time) => ask(which, 1, +time),
    acceleration: (time) => ask(which, 2, +time),
    drift: (rate, from, to) => ({ offset: ask(which, 3, +rate, +from, +to), velocity: ask(which, 4, +rate, +from, +to) }),
  }));
  if (!isWhole) return (isX, ${SHARED}, ${OWN}) => plan(guard({ axis: isX ? "x" : "y", ${SHARED}, ${OWN}, deck, heave }));
  const axis = (deck, ${OWN}) => ({ ${OWN}, deck });
  return (isLeft, heading, liftOffTime, ${SHARED}, ${LIMIT_NAMES}, ...own) => {
    const [x, y] = [axis(deck, ...own), axis(sideways, ...own.slice(${OWN.length}))];
    const support = isLeft ? "left" : "right";
    const step = plan(guard({ support, heading, liftOffTime, ${SHARED}, limits: { ${LIMIT_NAMES} }, x, y, heave }));
    // Read here, so that whatever reading it runs is the code's own fault.
    return Object(step) === step ? { x: step.x, y: step.y, landingTime: step.landingTime } : step;
  };
}`;
