import { endSpeeds, fell, fixed, STEP_TIME } from "../figures.ts";
import { type Lesson, tex } from "../lesson.ts";

const PERIOD = 1.4;
const LOOPS = 4;
const RATIO = -0.5;
const MOMENTUM = 8;

export default {
  title: "Stability",
  scene: { gait: { momentum: MOMENTUM, stepWidth: 0.28 }, sway: { x: [{ amplitude: 0.06, period: PERIOD }] } },
  controls: ["gait.eigenvalue", "gait.stepTime"],
  drawer: { name: "stability", label: "Show the eigenvalues" },
  text: [
    tex`Between landings Digit is always falling, so it is never stable in the usual sense. Look only at the instants just before each landing, and compare with the ideal orbit: the grey, steady walk in which every step ends on its goal. Call the errors from it $\delta x$ and $\delta v$.`,
    tex`Let the planner be gentler, and aim at $\goal + \gain\, \delta v$. Then the errors at one landing give those at the next:`,
    {
      equation: tex`\begin{bmatrix} \delta x \\ \delta v \end{bmatrix}_\text{next} = \begin{bmatrix} 0 & \dfrac{\gain \cosh \rate\T - 1}{\rate \sinh \rate\T} \\[1.2ex] 0 & \gain \end{bmatrix} \begin{bmatrix} \delta x \\ \delta v \end{bmatrix}`,
    },
    tex`The deck is not in this matrix: it shapes the orbit, but not the return to it. The eigenvalues are 0 and $\gain$, the share of a speed error that the planner lets through. Errors die out if both are smaller than 1 in size: inside the unit circle. The paper takes $\gain = 0$, and then two landings remove any error.`,
    `The orbit itself closes when a whole number of steps lasts as long as a whole number of sways. This deck's period is ${PERIOD} s, so with steps of ${STEP_TIME} s the forward portrait has many loops.`,
  ],
  prediction: {
    question: "Set the eigenvalue to −0.8 and shove Digit. What does its speed error do?",
    options: [
      "It shrinks, changing sign at every step",
      "It shrinks smoothly",
      "It grows, because the eigenvalue is negative",
    ],
    answer: 0,
    why: "Each landing multiplies the error by the eigenvalue. Its size decides stability, and its sign only whether the error alternates.",
  },
  challenge: {
    task: `Make the forward orbit close after exactly ${LOOPS} steps, and make each speed error half the one before, with the opposite sign.`,
    hint: `${LOOPS} steps must last one sway. The second part needs only the eigenvalue.`,
    // A start from rest is the disturbance, and sideways it is kept small.
    trial: ({ present }) => ({ ...present, duration: 20, start: { lateralSpeed: 0.25 } }),
    judge(result) {
      const fall = fell(result);
      if (fall) return fall;
      const [first, second] = endSpeeds(result).map((speed, _, all) => speed - all[all.length - 1]);
      const offsets = result.landings.map(({ x }) => x).reverse();
      const closesAfter = offsets.findIndex(
        (_, n) => n > 0 && n < 20 && [0, 1].every((i) => Math.abs(offsets[i + n] - offsets[i]) < 1e-5),
      );
      const closing = closesAfter > 0 ? `closes after ${closesAfter} steps` : "does not close soon";
      const passed = closesAfter === LOOPS && Math.abs(second / first - RATIO) < 0.03;
      return { passed, says: `The orbit ${closing}, and each error is ${fixed(second / first)} times the last.` };
    },
    solution: { "gait.stepTime": PERIOD / LOOPS, "gait.eigenvalue": RATIO },
    mistake: { "gait.stepTime": PERIOD / LOOPS, "gait.eigenvalue": -RATIO },
  },
} satisfies Lesson;
