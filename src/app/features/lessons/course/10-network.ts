import { fallRate } from "../../../../alip/pendulum.ts";
import { APPRENTICE } from "../../../../scenario/presets/learnt.ts";
import { near } from "../../../../studies/exercises/goals.ts";
import { endingAt, fixed, given } from "../figures.ts";
import { type Lesson, tex } from "../lesson.ts";
import { fairly } from "../tries.ts";

/** How near the goal the next step must end, m/s. */
const WITHIN = 0.003;

export default {
  title: "What did the network learn?",
  scene: APPRENTICE,
  controls: ["gait.momentum"],
  drawer: { name: "stability", label: "Fit its stepping law" },
  text: [
    "A small neural network drives this robot. Fifty times a second it is told its joints, its IMU and a clock, and answers with a target for each joint. It was trained to imitate the planner on still ground, and holds no pendulum and no foothold that anyone could point to.",
    tex`Yet its law can be measured from outside. Shove it gently, and at each landing note the speed $\before$, and how far ahead of the CoM the foot comes down, $u$. If the points lie on a line, its slope $k$ is the gain:`,
    { equation: tex`u = k\,\before + \text{a constant}` },
    tex`Put that into lesson 2's step. On a pendulum, the share $\lambda$ of a speed error that is left a step later is then`,
    { equation: tex`\lambda = \cosh \rate\T - k\,\rate \sinh \rate\T` },
    tex`The paper's deadbeat law has the gain that makes $\lambda$ zero. Fit the network's law, and compare the two. Then compare that $\lambda$, "by the feet alone", with the share that was really let through. Any difference is the doing of the ankles, the trunk, and the time on both feet.`,
  ],
  prediction: {
    question: tex`A fit says that a network's footholds alone would let 1.4 of an error through each step. Yet it walks. How?`,
    options: [
      "Errors that grow by 1.4 a step do no harm",
      "Something besides its footholds takes the error out",
      "It cannot: the fit must be wrong",
    ],
    answer: 1,
    why: "Above 1, a pendulum on a point foot would fall. A real robot also has ankles and a trunk to push with, and learnt policies often lean on them. That help runs out when the foot begins to tip, as it soon does on a moving deck.",
  },
  challenge: (draw) =>
    fairly(() => {
      const [height, stepTime, share] = [draw(0.7, 0.95, 0.05), draw(0.2, 0.4, 0.01), draw(0.1, 0.95, 0.05)];
      const [rate, before] = [fallRate(height), 0.5];
      const [cosh, sinh] = [Math.cosh(rate * stepTime), Math.sinh(rate * stepTime)];
      return {
        task: `${given(height)} A network takes steps of ${stepTime} s, and lets ${share} of a speed error through each. If that were all its footholds' doing, what would its gain be?`,
        asked: { label: "Your gain", unit: "s" },
        hints: [
          tex`Solve the equation for $\lambda$ above for $k$.`,
          tex`$k = (\cosh \rate\T - \lambda) / (\rate \sinh \rate\T)$, with $\rate = \sqrt{\grav/\height}$.`,
          tex`$\rate$ = ${fixed(rate, 3)} 1/s, and $\rate\T$ = ${fixed(rate * stepTime, 3)}.`,
        ],
        trial: (gain) => ({
          scenario: {
            duration: 2 * stepTime,
            planner: "manual",
            robot: { comHeight: height },
            gait: { stepTime, foothold: gain * before },
            start: endingAt(before, rate, stepTime),
          },
          goals: [near("lastSpeed", share * before, WITHIN)],
        }),
        solution: (cosh - share) / (rate * sinh),
        tolerance: WITHIN / (before * rate * sinh),
        mistakes: [
          [cosh / (rate * sinh), "That is the deadbeat gain, which lets nothing through."],
          [(cosh + share) / (rate * sinh), tex`$\lambda$ is taken away, and not added.`],
          [(cosh - share) / sinh, tex`You seem to have left out the $\rate$ beside the sinh.`],
        ],
      };
    }),
} satisfies Lesson;
