import { fallRate, halfStride, meanSpeedShare } from "../../../../alip/pendulum.ts";
import { near } from "../../../../studies/exercises/goals.ts";
import { fixed, given, MASS, RATE, STEP_TIME, term } from "../figures.ts";
import { type Lesson, tex } from "../lesson.ts";
import { fairly } from "../tries.ts";

const SHARE = meanSpeedShare(RATE, STEP_TIME);

/** How near the goal a run must end, m/s. */
const WITHIN = 0.005;

export default {
  title: "Why angular momentum",
  scene: { gait: { momentum: 8 } },
  controls: ["gait.momentum", "gait.stepWidth"],
  figure: "errors",
  text: [
    tex`For a point mass, the speed and the angular momentum $\Ly$ are one thing in two units. In a real body, a landing is a blow that trades the CoM's speed for the spin of its limbs. Only their total, $\Ly$, comes through unchanged, which makes that the thing to steer.`,
    {
      derive: "why it survives a landing",
      lines: [
        [
          tex`The blow acts at the new foot, so it has no moment about that foot. It is over too soon for gravity to matter. Write $L^\text{new}$ for the angular momentum about the new foot.`,
          tex`L^\text{new}_\text{after} = L^\text{new}_\text{before}`,
        ],
        [
          tex`Before the blow, take it about the old foot. If the CoM also rose at $w$, that upward momentum would have the lever $\x$, and turn the other way.`,
          tex`L^\text{old} = \mass\height\vel - \mass\x w`,
        ],
        [
          tex`The new foot is a stride $s$ further on, at the same level. So only the lever $\x$ differs, by $-s$.`,
          tex`L^\text{new} = L^\text{old} + \mass s w`,
        ],
        [
          tex`The CoM moves level, so $w = 0$. The angular momentum is then the same about either foot, before and after. For a point mass, so is the speed.`,
          tex`\Ly = \mass\height\before`,
          ({ mass, height, before }) =>
            `${mass} × ${fixed(height)} × ${term(before)} = ${fixed(mass * height * before)} kg·m²/s`,
        ],
      ],
    },
    tex`The desired momentum below sets the goal $\goal$: the speed with which each step should end, which is that momentum over $\mass\height$. The planner solves lesson 2's equation for the foothold:`,
    { equation: tex`\foothold = \frac{\before \cosh \rate\T - \goal}{\rate \sinh \rate\T}` },
    "This is the whole planner for a still deck. It is called deadbeat, because it does not close in on its goal: it hits it. Only the very first step misses, since no planner chose its foothold. The steady walk that follows is called the ideal orbit, and is grey in the portraits.",
    {
      derive: "the deadbeat step",
      lines: [
        [
          tex`Ask that the next step end at the goal, $\next = \goal$.`,
          tex`\goal = \before \cosh \rate\T - \foothold\, \rate \sinh \rate\T`,
        ],
        [
          "Move the foothold's term to the left, and the goal to the right.",
          tex`\foothold\, \rate \sinh \rate\T = \before \cosh \rate\T - \goal`,
        ],
        [
          tex`Divide. This holds for any $\before$, so no error outlives the next step.`,
          tex`\foothold = \frac{\before \cosh \rate\T - \goal}{\rate \sinh \rate\T}`,
          ({ before, goal, rate, T, foothold }) =>
            `(${term(before)} × ${fixed(Math.cosh(rate * T), 3)} − ${term(goal)}) / ${fixed(rate * Math.sinh(rate * T), 3)} = ${fixed(foothold, 3)} m`,
        ],
      ],
    },
    `The CoM slows as it comes over the foot, so its mean speed is less than the goal: here ${fixed(SHARE, 3)} of it.`,
    {
      derive: "the mean speed",
      lines: [
        [
          tex`In a steady walk each step begins and ends at $\goal$, so by symmetry the CoM is over the foot at mid-step. Count $t$ from there, so that lesson 1's $v_0$ is the speed at mid-step, and its $x_0$ is 0.`,
          tex`\x = \frac{v_0}{\rate} \sinh \rate t \qquad \vel = v_0 \cosh \rate t`,
        ],
        [
          tex`The step ends at $t = \T/2$, with the goal's speed.`,
          tex`v_0 = \frac{\goal}{\cosh(\rate\T/2)}`,
          ({ goal, rate, T }) => `${fixed(goal / Math.cosh((rate * T) / 2), 3)} m/s`,
        ],
        [
          tex`From $-\T/2$ to $\T/2$ it covers twice its last $\x$. A sinh over a cosh is called tanh.`,
          tex`\text{stride} = \frac{2 v_0}{\rate} \sinh\frac{\rate\T}{2} = \frac{2\goal}{\rate} \tanh\frac{\rate\T}{2}`,
          ({ goal, rate, T }) => `${fixed(2 * goal * halfStride(rate, T), 3)} m`,
        ],
        [
          "Divide by the step's time.",
          tex`\text{mean speed} = \goal\; \frac{\tanh(\rate\T/2)}{\rate\T/2}`,
          ({ goal, rate, T }) =>
            `${term(goal)} × ${fixed(meanSpeedShare(rate, T), 3)} = ${fixed(goal * meanSpeedShare(rate, T), 3)} m/s`,
        ],
      ],
    },
    tex`Sideways, the CoM is $\y$ to the left of the foot and obeys the same law. There the goal flips with each step, so that Digit rocks between feet that are $\W$ apart. That makes the two arcs of the sideways portrait, whose $L_x = -\mass\height\dot{\y}$ is the angular momentum about the forward axis.`,
    { equation: tex`\bar v_\text{side} = \pm \frac{\W}{2}\, \rate \tanh \frac{\rate\T}{2}` },
    {
      derive: "the sideways goal",
      lines: [
        [
          tex`On the right foot, the CoM swings toward the foot, stops at mid-step $y_0$ to its left, and falls away. Count $t$ from that stop. In lesson 1's solution, $v_0 = 0$.`,
          tex`\y = y_0 \cosh \rate t \qquad \dot{\y} = y_0\, \rate \sinh \rate t`,
        ],
        [
          tex`For the next step to mirror this one, it must end midway between the feet: $\y = \W/2$ at $t = \T/2$.`,
          tex`y_0 = \frac{\W/2}{\cosh(\rate\T/2)}`,
          ({ W, rate, T }) => `${fixed(W / 2 / Math.cosh((rate * T) / 2), 3)} m`,
        ],
        [
          "Its velocity at that time is the goal. On the left foot, all the signs are turned.",
          tex`\bar v_\text{side} = \frac{\W}{2}\, \rate \tanh \frac{\rate\T}{2}`,
          ({ W, rate, T }) => `${fixed((W / 2) * rate * Math.tanh((rate * T) / 2), 3)} m/s`,
        ],
      ],
    },
  ],
  prediction: {
    question:
      "Shove Digit forward early in a step. That step ends too fast. Which is the first to end on the desired momentum again?",
    options: ["The very next step", "About the fifth", "None does exactly; they only get closer"],
    answer: 0,
    why: "The foothold is worked out from the speed that Digit really has, whatever caused it. Press the Shove ↑ button above the scene, and watch the speed error: only one landing misses.",
  },
  challenge: (draw) =>
    fairly(() => {
      const [height, stepTime, wanted] = [draw(0.75, 0.95, 0.05), draw(0.3, 0.5, 0.05), draw(0.2, 0.55, 0.05)];
      const share = meanSpeedShare(fallRate(height), stepTime);
      return {
        task: `${given(height)} Digit weighs ${MASS} kg, and each step lasts ${stepTime} s. What desired momentum makes it cover the deck at ${wanted} m/s on average?`,
        asked: { label: "Your momentum", unit: "kg·m²/s" },
        hints: [
          "The momentum sets the speed at the end of a step, which is more than the mean speed.",
          tex`The mean is $\tanh(\rate\T/2) \,/\, (\rate\T/2)$ of $\goal$. Work that out for this height and this step time.`,
          tex`Here that share is ${fixed(share, 3)}. Find $\goal$, and multiply it by $\mass\height$.`,
        ],
        trial: (momentum) => ({
          scenario: { duration: 6, robot: { comHeight: height }, gait: { stepTime, momentum } },
          goals: [near("meanSpeed", wanted, WITHIN)],
        }),
        solution: (MASS * height * wanted) / share,
        tolerance: (MASS * height * WITHIN) / share,
        mistakes: [
          [MASS * height * wanted, "That makes each step end at the wanted speed, but the CoM is slower in between."],
          [MASS * height * wanted * share, "You seem to have multiplied by the share, where you should divide."],
          [(MASS * height * wanted) / SHARE, `${fixed(SHARE, 3)} holds only for the height and the step time on show.`],
          [wanted / share, tex`That is the speed $\goal$. The momentum is $\mass\height$ times it.`],
          [(MASS * wanted) / share, tex`You seem to have left out the lever $\height$.`],
        ],
      };
    }),
} satisfies Lesson;
