import { halfStride } from "../../../../alip/pendulum.ts";
import { endSpeeds, fell, fixed, RATE, STEP_TIME, STEP_WIDTH } from "../figures.ts";
import { type Lesson, tex } from "../lesson.ts";

const SPEED = 0.6;
/** m/s. */
const AT_REST = 0.06;
const HALF_STRIDE = halfStride(RATE, STEP_TIME);

export default {
  title: "Catching yourself",
  scene: {
    planner: "manual",
    gait: { foothold: 0.17 },
    start: {
      lean: -SPEED * HALF_STRIDE,
      forwardSpeed: SPEED,
      lateralSpeed: (STEP_WIDTH / 2) * RATE ** 2 * HALF_STRIDE,
    },
  },
  controls: ["gait.foothold"],
  view: "side",
  speed: 0.5,
  // In the middle of every swing, the last moment at which the foot can be sent elsewhere.
  stops: (time) => (Math.floor(time / STEP_TIME + 0.5 + 1e-6) + 0.5) * STEP_TIME,
  flow: true,
  text: [
    tex`You cannot stop a fall, but you can swap it for another. When the swing foot lands $\foothold$ ahead of the CoM, the offset starts again from $-\foothold$, and the speed carries on. In the portrait that is a level jump to a new path.`,
    tex`The new step starts with the speed $\before$ that the old one ended with, and lasts $\T$. Put those into lesson 1's solution:`,
    { equation: tex`\next = \before \cosh \rate\T - \foothold\, \rate \sinh \rate\T` },
    "Now you are the planner. Digit pauses in every swing. Set the foothold below, and watch the violet path: it is the whole next step, and its dot is where that step ends. Then take the step. Digit keeps its sideways balance by itself.",
  ],
  prediction: {
    question: "Digit is walking forward and you want it to go faster. Where do you put the next foot?",
    options: ["Further ahead, for a longer stride", "Less far ahead", "It makes no difference"],
    answer: 1,
    why: "A foot ahead of the CoM is a brake. To speed up, brake less. The strides get longer afterwards, because of the speed.",
  },
  challenge: {
    task: `Bring Digit to a stop: two steps in a row that end slower than ${AT_REST} m/s.`,
    hint: tex`Put the violet dot on $\Ly = 0$, take the step, and do the same again. Press Reset if it gets away from you.`,
    trial: ({ whole }) => ({ ...whole, duration: Math.min(60, (whole.changes.at(-1)?.time ?? 0) + 2 * STEP_TIME) }),
    judge(result) {
      if (result.scenario.changes.length === 0)
        return { passed: false, says: "Set a foothold first, and take the step." };
      const speeds = endSpeeds(result);
      const passed = speeds.some((speed, i) => Math.abs(speed) < AT_REST && Math.abs(speeds[i + 1]) < AT_REST);
      const fall = fell(result);
      if (fall && !passed) return fall;
      const last = speeds.slice(-2).map((speed) => fixed(speed));
      return {
        passed,
        says: passed
          ? "You solved that equation by eye. Next, Digit solves it by itself."
          : `With your footholds, the last two steps end at ${last.join(" and ")} m/s.`,
      };
    },
    solution: {
      changes: [
        { time: 0.2, set: { "gait.foothold": SPEED / (RATE * Math.tanh(RATE * STEP_TIME)) } },
        { time: 0.6, set: { "gait.foothold": 0 } },
      ],
    },
    // Stopping once is not enough: the same foothold again sends it backward.
    mistake: { changes: [{ time: 0.2, set: { "gait.foothold": SPEED / (RATE * Math.tanh(RATE * STEP_TIME)) } }] },
  },
} satisfies Lesson;
