import { near } from "../../../../studies/exercises/goals.ts";
import { endingAt, fixed, RATE, STEP_TIME } from "../figures.ts";
import { type Lesson, tex } from "../lesson.ts";
import { fairly } from "../tries.ts";

const PERIOD = 1.4;

/** How near the goal a run must end, m/s. */
const WITHIN = 0.004;

export default {
  title: "Stability",
  scene: { gait: { momentum: 8, stepWidth: 0.28 }, sway: { x: [{ amplitude: 0.06, period: PERIOD }] } },
  controls: ["gait.eigenvalue", "gait.stepTime"],
  figure: "errors",
  drawer: { name: "stability", label: "Show the eigenvalues" },
  text: [
    tex`Between landings Digit is always falling, so it is never stable in the usual sense. Look only at the instants just before each landing, and compare with the ideal orbit, in which every step ends on its goal. Call the errors from it $\delta x$ and $\delta v$.`,
    tex`Let the planner be gentler, and let a share $\gain$ of each speed error through: it aims at $\goal + \gain\, \delta v$. Then the errors at one landing give those at the next:`,
    {
      equation: tex`\begin{bmatrix} \delta x \\ \delta v \end{bmatrix}_\text{next} = \begin{bmatrix} 0 & \dfrac{\gain \cosh \rate\T - 1}{\rate \sinh \rate\T} \\[3ex] 0 & \gain \end{bmatrix} \begin{bmatrix} \delta x \\ \delta v \end{bmatrix}`,
    },
    {
      derive: "the step-to-step matrix",
      lines: [
        [
          tex`Write $C$ for $\cosh \rate\T$ and $S$ for $\sinh \rate\T$. A step starts from $-\foothold$ and $\before$, so lesson 1 gives its end. The deck adds $\V$ to the speed, and some $X$ to the lean.`,
          tex`\begin{aligned} x_\text{next} &= -\foothold C + \before S/\rate + X \\ \next &= \before C - \foothold\rate S + \V \end{aligned}`,
          ({ rate, T }) => `C = ${fixed(Math.cosh(rate * T), 3)} and S = ${fixed(Math.sinh(rate * T), 3)}`,
        ],
        [
          tex`The ideal walk obeys the same, with the same $X$ and $\V$. Subtract it, and the deck is gone. $\delta u$ is the difference between the footholds. The old $\delta x$ appears nowhere: the foot is placed from the CoM.`,
          tex`\begin{aligned} \delta x_\text{next} &= -\delta u\, C + \delta v\, S/\rate \\ \delta v_\text{next} &= \delta v\, C - \delta u\, \rate S \end{aligned}`,
        ],
        [
          tex`The planner makes $\delta v_\text{next} = \gain\,\delta v$, which is the matrix's second row. That fixes its foothold.`,
          tex`\delta u = \frac{C - \gain}{\rate S}\, \delta v`,
        ],
        [
          tex`Put that into the first line. $C^2 - S^2 = 1$, as their definitions show, and the first row is left.`,
          tex`\delta x_\text{next} = \frac{S^2 - C^2 + \gain C}{\rate S}\, \delta v = \frac{\gain C - 1}{\rate S}\, \delta v`,
          ({ gain, rate, T }) =>
            `the factor is ${fixed((gain * Math.cosh(rate * T) - 1) / (rate * Math.sinh(rate * T)), 3)} s`,
        ],
      ],
    },
    tex`A matrix's eigenvalues are the factors by which it scales errors, step after step. With a zero at the lower left they are its diagonal: 0 and $\gain$. Errors die out if both lie between −1 and 1. The paper takes $\gain = 0$, and then two landings remove any error: one for the speed, and one more for the lean.`,
    `The deck is not in this matrix: it shapes the orbit, but not the return to it. The orbit closes when a whole number of steps lasts as long as a whole number of sways. This deck's period is ${PERIOD} s, so that takes 7 steps now. With steps of ${PERIOD / 4} s it takes only 4.`,
  ],
  prediction: {
    question: "Set the eigenvalue to −0.8 and shove Digit. What does its speed error do?",
    options: [
      "It shrinks, changing sign at every step",
      "It shrinks smoothly",
      "It grows, because the eigenvalue is negative",
    ],
    answer: 0,
    why: "Each landing multiplies the error by the eigenvalue. Its size decides stability, and its sign only whether the error alternates. The plot of the speed error shows both.",
  },
  challenge: (draw) =>
    fairly(() => {
      const first = draw(0.25, 0.4, 0.01);
      const left = Number((first * (draw(0, 1, 1) ? 1 : -1) * draw(0.5, 0.9, 0.01) ** 3).toFixed(3));
      const ratio = left / first;
      return {
        task: `Digit should step in place, but its first landing comes ${first} m/s too fast. What eigenvalue leaves its fourth landing ${Math.abs(left)} m/s too ${left > 0 ? "fast" : "slow"}?`,
        asked: { label: "Your eigenvalue", unit: "" },
        hints: [
          "The second row of the matrix says what one step does to the speed error.",
          "From the first landing to the fourth are three steps. Too slow is a negative error.",
          tex`$\gain^3$ = ${fixed(left, 3)} / ${first}.`,
        ],
        trial: (eigenvalue) => ({
          scenario: { duration: 4 * STEP_TIME, gait: { eigenvalue }, start: endingAt(first, RATE, STEP_TIME) },
          goals: [near("lastSpeed", left, WITHIN)],
        }),
        solution: Math.cbrt(ratio),
        tolerance: Math.abs(Math.cbrt(ratio) - Math.cbrt((left - Math.sign(left) * WITHIN) / first)),
        mistakes: [
          [ratio, "That is what all three steps do together. The eigenvalue is what one does."],
          [ratio / 3, "The steps multiply the error, so take a cube root and not a third."],
          [
            Math.sign(ratio) * Math.abs(ratio) ** 0.25,
            "From the first landing to the fourth are three steps, not four.",
          ],
          [
            -Math.cbrt(ratio),
            "Mind the sign: after three steps, the error has changed sign just if the eigenvalue is negative.",
          ],
        ],
      };
    }),
} satisfies Lesson;
