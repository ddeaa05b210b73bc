// Only numbers pass into the sandbox. This lays a situation out as a row of them, and builds it again inside.
import type { Motion } from "../../deck/motion.ts";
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

/** Runs inside. Given the host's one function and the user's, it gives the function that the host calls. */
export const BRIDGE = `
delete globalThis.Date;
Math.random = () => { throw new Error("Math.random would make the run unrepeatable"); };
(ask, plan, isWhole) => {
  const [deck, heave, sideways] = [0, 1, 2].map((which) => ({
    position: (time) => ask(which, 0, +time),
    velocity: (time) => ask(which, 1, +time),
    acceleration: (time) => ask(which, 2, +time),
    drift: (rate, from, to) => ({ offset: ask(which, 3, +rate, +from, +to), velocity: ask(which, 4, +rate, +from, +to) }),
  }));
  if (!isWhole) return (isX, ${SHARED}, ${OWN}) => plan({ axis: isX ? "x" : "y", ${SHARED}, ${OWN}, deck, heave });
  const axis = (deck, ${OWN}) => ({ ${OWN}, deck });
  return (isLeft, heading, liftOffTime, ${SHARED}, ${LIMIT_NAMES}, ...own) => {
    const [x, y] = [axis(deck, ...own), axis(sideways, ...own.slice(${OWN.length}))];
    const support = isLeft ? "left" : "right";
    const step = plan({ support, heading, liftOffTime, ${SHARED}, limits: { ${LIMIT_NAMES} }, x, y, heave });
    // Read here, so that whatever reading it runs is the code's own fault.
    return Object(step) === step ? { x: step.x, y: step.y, landingTime: step.landingTime } : step;
  };
}`;
