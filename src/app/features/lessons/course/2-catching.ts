import { near } from "../../../../studies/exercises/goals.ts";
import { endingAt, fixed, given, HEIGHT, RATE, STEP_TIME, term } from "../figures.ts";
import { type Lesson, tex } from "../lesson.ts";
import { fairly } from "../tries.ts";

const SPEED = 0.6;

/** How near the goal a run must end, m/s. */
const WITHIN = 0.02;

export default {
  title: "Catching yourself",
  scene: { planner: "manual", gait: { foothold: 0.17 }, start: endingAt(SPEED, RATE, STEP_TIME) },
  controls: ["gait.foothold"],
  view: "side",
  mark: "foothold",
  speed: 0.5,
  // In the middle of every swing, the last moment at which the foot can be sent elsewhere.
  stops: (time) => (Math.floor(time / STEP_TIME + 0.5 + 1e-6) + 0.5) * STEP_TIME,
  figure: "flow",
  text: [
    tex`You cannot stop a fall, but you can swap it for another. Digit stands on its support foot while the other, the swing foot, moves. That lands and becomes the support. Its foothold $\foothold$, the bold violet arrow, is measured from where the CoM will then be. From the old foot to the new is the stride: the last $\x$, plus $\foothold$. In the portrait this is a level jump to a new path.`,
    tex`The new step starts with the speed $\before$ that the old one ended with, and lasts $\T$. It ends with the speed $\next$:`,
    { equation: tex`\next = \before \cosh \rate\T - \foothold\, \rate \sinh \rate\T` },
    {
      derive: "the next step's speed",
      lines: [
        [
          tex`The new foot is $\foothold$ ahead of the CoM, so the CoM is that far behind the new foot.`,
          tex`x_0 = -\foothold`,
          ({ foothold }) => `${fixed(-foothold, 3)} m`,
        ],
        [
          "The speed carries on through the landing. Lesson 3 shows why.",
          tex`v_0 = \before`,
          ({ before }) => `${fixed(before, 3)} m/s`,
        ],
        [
          tex`Put both into lesson 1's $\vel = v_0 \cosh \rate t + x_0\, \rate \sinh \rate t$, at $t = \T$.`,
          tex`\next = \before \cosh \rate\T - \foothold\, \rate \sinh \rate\T`,
          ({ before, foothold, rate, T, next }) =>
            `${term(before)} × ${fixed(Math.cosh(rate * T), 3)} − ${term(foothold)} × ${fixed(rate, 3)} × ${fixed(Math.sinh(rate * T), 3)} = ${fixed(next, 3)} m/s`,
        ],
      ],
    },
    "Whatever chooses the footholds is called the planner, and here that is you. Digit pauses in every swing. Set the foothold below, and watch the violet path: it is the whole next step, and its dot is where that step ends. Then take the step. Can you bring Digit to a stop? It keeps its sideways balance by itself.",
  ],
  prediction: {
    question: "Digit is walking forward and you want it to go faster. Where do you put the next foot?",
    options: ["Further ahead, for a longer stride", "Less far ahead", "It makes no difference"],
    answer: 1,
    why: "A foot ahead of the CoM is a brake. To speed up, brake less. The strides get longer afterwards, because of the speed.",
  },
  challenge: (draw) =>
    fairly(() => {
      const [stepTime, before, wanted] = [draw(0.3, 0.45, 0.05), draw(0.4, 0.7, 0.05), draw(0, 0.35, 0.05)];
      const [cosh, sinh] = [Math.cosh(RATE * stepTime), Math.sinh(RATE * stepTime)];
      return {
        task: `${given(HEIGHT)} A step is ending at ${before} m/s. How far ahead of the CoM must the foot land, for the next step to end at ${wanted} m/s? That step lasts ${stepTime} s.`,
        asked: { label: "Your foothold", unit: "m" },
        hints: [
          tex`In the equation above you know everything but $\foothold$.`,
          tex`First find $\rate = \sqrt{\grav/\height}$, and then the cosh and sinh of $\rate\T$.`,
          tex`$\foothold = (\before \cosh \rate\T - \next) / (\rate \sinh \rate\T)$, and $\rate\T$ = ${fixed(RATE * stepTime, 3)}.`,
        ],
        trial: (foothold) => ({
          scenario: {
            duration: 2 * stepTime,
            planner: "manual",
            gait: { stepTime, foothold },
            start: endingAt(before, RATE, stepTime),
          },
          goals: [near("lastSpeed", wanted, WITHIN)],
        }),
        solution: (before * cosh - wanted) / (RATE * sinh),
        tolerance: WITHIN / (RATE * sinh),
        mistakes: [
          [(before * cosh - wanted) / sinh, tex`You seem to have left out the $\rate$ beside the sinh.`],
          [
            (before * cosh + wanted) / (RATE * sinh),
            "You seem to have added the wanted speed, where it is taken away.",
          ],
          [
            (before - wanted) / (RATE * sinh),
            tex`You seem to have left out the cosh, by which $\before$ grows during the step.`,
          ],
          [
            (before * Math.cos(RATE * stepTime) - wanted) / (RATE * Math.sin(RATE * stepTime)),
            "Those are cos and sin. Use cosh and sinh.",
          ],
        ],
      };
    }),
} satisfies Lesson;
