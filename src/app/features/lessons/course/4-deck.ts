import { flow, newPlaneState } from "../../../../alip/pendulum.ts";
import { Sway, UNDISTORTED } from "../../../../deck/sway.ts";
import { endSpeeds, fell, fixed, HEIGHT, MASS, RATE, STEP_TIME } from "../figures.ts";
import { type Lesson, tex } from "../lesson.ts";

const SWAY = [{ amplitude: 0.04, period: STEP_TIME, phase: 0 }];
const DECK_SHARE = flow(
  newPlaneState(),
  newPlaneState(),
  RATE,
  Sway.of(SWAY, UNDISTORTED).motion,
  0,
  STEP_TIME,
).velocity;
/** m/s. */
const WITHIN = 0.01;

export default {
  title: "The deck moves",
  scene: { planner: "static", sway: { x: SWAY } },
  controls: ["gait.momentum", "planner"],
  view: "side",
  text: [
    tex`Now the deck shakes by ${100 * SWAY[0].amplitude} cm, once per step. Digit is asked to step in place, with last lesson's planner, here called static. It walks off.`,
    tex`The deck does not push the CoM. It moves the foot from under it, which changes the lean, and gravity does the rest. With the deck's velocity $\deckRate$:`,
    { equation: tex`\dot{\x} = \vel - \deckRate \qquad \dot{\vel} = \rate^2 \x` },
    tex`The equations are linear, so the deck just adds something to the speed at the end of each step. Call it $\V$: the speed that this shaking would give a pendulum that began upright and at rest. Each moment of the deck's motion adds a little lean, which then grows as in lesson 1:`,
    { equation: tex`\V = -\int_0^{\T} \rate \sinh\big(\rate(\T - t)\big)\, \deckRate(t)\, dt` },
    "That depends on the deck alone, so it can be known in advance, and allowed for:",
    { equation: tex`\foothold = \frac{\before \cosh \rate\T + \V - \goal}{\rate \sinh \rate\T}` },
    "That one term is the method of the paper behind Sea Legs, by Gao and others. It is called drs, for dynamic rigid surface. Switch to it, and the live values fit this equation.",
  ],
  prediction: {
    question: tex`The static planner leaves $\V$ out at every step. What happens to its speed error as it walks on?`,
    options: ["It grows with each step, until Digit falls", "It dies away", "It stays the same"],
    answer: 2,
    why: tex`Each foothold cancels the old error completely, and then the deck adds $\V$ anew.`,
  },
  challenge: {
    task: `Supply the missing term yourself. Go back to the static planner, and choose a desired momentum that makes the steps really end at rest, to within ${WITHIN} m/s.`,
    hint: tex`Each step ends at $\goal + \V$. Read $\V$ above, and turn a speed into a momentum with $\mass\height$ = ${fixed(MASS * HEIGHT, 1)} kg·m.`,
    trial: ({ present }) => ({ ...present, duration: 4 }),
    judge(result) {
      if (result.scenario.planner !== "static")
        return { passed: false, says: "Choose the static planner for this one." };
      const speed = endSpeeds(result).at(-1) ?? 0;
      const passed = Math.abs(speed) <= WITHIN;
      const more = passed
        ? tex` This works only because $\V$ is the same at every step here. drs works it out afresh each time.`
        : "";
      return fell(result) ?? { passed, says: `The steps end at ${fixed(speed, 3)} m/s.${more}` };
    },
    solution: { "gait.momentum": -MASS * HEIGHT * DECK_SHARE },
    mistake: { planner: "drs" },
  },
} satisfies Lesson;
