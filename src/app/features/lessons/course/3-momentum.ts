import { meanSpeedShare } from "../../../../alip/pendulum.ts";
import { fell, fixed, HEIGHT, MASS, RATE, STEP_TIME } from "../figures.ts";
import { type Lesson, tex } from "../lesson.ts";

/** m/s. */
const WANTED = 0.5;
const WITHIN = 0.01;
const SHARE = meanSpeedShare(RATE, STEP_TIME);

export default {
  title: "Why angular momentum",
  scene: { gait: { momentum: 8 } },
  controls: ["gait.momentum", "gait.stepWidth"],
  text: [
    tex`A real landing is a blow that jolts every velocity in the body. But the blow goes through the new foot, so it has no leverage about that foot, and the angular momentum about it is unchanged. And since both feet are the same depth below a CoM that moves level, it is the same about either. That makes $\Ly$ the thing to steer.`,
    { equation: tex`\Ly = \mass \height \vel` },
    tex`Last lesson you moved the foothold until the next step ended at the speed you wanted. Call that speed $\goal$, and solve the same equation for $\foothold$:`,
    { equation: tex`\foothold = \frac{\before \cosh \rate\T - \goal}{\rate \sinh \rate\T}` },
    "This is the whole planner for a still deck. It is called deadbeat, because it does not close in on its goal: it hits it.",
    tex`Sideways the law is the same, but the goal flips with each step, so that Digit rocks between feet that are $\W$ apart. That makes the two arcs of the sideways portrait, whose $L_x$ is the momentum of that rocking. Asking each step to end as far out as it began gives:`,
    { equation: tex`\bar v_\text{side} = \pm \frac{\W}{2}\, \rate \tanh \frac{\rate\T}{2}` },
  ],
  prediction: {
    question:
      "Shove Digit forward early in a step. That step ends too fast. Which is the first to end on the desired momentum again?",
    options: ["The very next step", "About the fifth", "None does exactly; they only get closer"],
    answer: 0,
    why: "The foothold is worked out from the speed that Digit really has, whatever caused it. Try the Shove buttons.",
  },
  challenge: {
    task: `Make Digit cover the deck at ${WANTED} m/s on average, to within ${WITHIN}.`,
    hint: `The momentum sets the speed at the end of a step, and the CoM is slower as it passes over the foot. The mean is ${fixed(SHARE, 3)} of it.`,
    trial: ({ present }) => ({ ...present, duration: 8 }),
    judge(result) {
      const speed = result.metrics.meanSpeed ?? 0;
      return (
        fell(result) ?? {
          passed: Math.abs(speed - WANTED) <= WITHIN,
          says: `Its mean speed is ${fixed(speed, 3)} m/s.`,
        }
      );
    },
    solution: { "gait.momentum": (MASS * HEIGHT * WANTED) / SHARE },
    mistake: { "gait.momentum": MASS * HEIGHT * WANTED },
  },
} satisfies Lesson;
