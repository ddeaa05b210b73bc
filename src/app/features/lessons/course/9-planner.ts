import { flow, newPlaneState } from "../../../../alip/pendulum.ts";
import { velocityOf } from "../../../../deck/motion.ts";
import { Sway, UNDISTORTED } from "../../../../deck/sway.ts";
import { near } from "../../../../studies/exercises/goals.ts";
import { endingAt, fixed, given, HEIGHT, RATE, STEP_TIME } from "../figures.ts";
import { type Lesson, tex } from "../lesson.ts";
import { fairly } from "../tries.ts";

/** s. */
const LATE = 0.1;

/** How near the goal a run must end, m. */
const WITHIN = 0.003;

export default {
  title: "Write the planner",
  scene: { planner: "static", sway: { x: [{ amplitude: 0.05, period: 0.9 }] }, belief: { timeError: -LATE } },
  controls: [],
  view: "side",
  figure: "errors",
  drawer: { name: "planner", label: "Open the editor" },
  text: [
    tex`Now put it in code. The editor starts with lesson 3's planner in JavaScript. It is asked during each step, so it first works out $\before$, as |atLanding|, from the present $\x$ and $\vel$. Press “Run my planner” to try it on this deck.`,
    tex`To allow for the deck, set |seesDeck| to true. Then |deck.drift(rate, from, to).velocity| is lesson 4's integral between two times. You need it for the next step, as $\V$, which runs from |landingTime| for |stepTime|. Until you add it, the $\foothold$ shown lacks that term.`,
    { equation: tex`\foothold = \frac{\before \cosh \rate\T + \V - \goal}{\rate \sinh \rate\T}` },
    tex`There is a catch. The forecast that your code is given is ${LATE} s late: what it says of the time $t$ really happens at $t - ${LATE}$. Mend that too, until the speed error is 0.`,
  ],
  prediction: {
    question: tex`Asked at mid-step, your code must also add the deck's effect on the rest of that step to $\before$. What if you leave that out?`,
    options: [
      "The landings miss their goal",
      "The landings are right, but the foot changes course on its way",
      "Nothing changes",
    ],
    answer: 1,
    why: "As the landing nears, the rest of the step shrinks to nothing, and so does what you left out. The pendulum's foot gets there anyway. A real foot, which takes time to turn, would not.",
  },
  challenge: (draw) =>
    fairly(() => {
      const [late, speed] = [draw(0.15, 0.4, 0.01), draw(0.2, 0.6, 0.01)];
      const sway = [{ amplitude: draw(0.03, 0.06, 0.005), period: draw(0.7, 1.1, 0.05), phase: draw(0, 6, 0.1) }];
      const { motion } = Sway.of(sway, UNDISTORTED);
      const start = endingAt(speed, RATE, STEP_TIME);
      const first = { offset: start.lean, velocity: speed + velocityOf(motion, 0) };
      const before = flow(first, first, RATE, motion, 0, STEP_TIME).velocity;
      const added = flow(newPlaneState(), newPlaneState(), RATE, motion, STEP_TIME, 2 * STEP_TIME).velocity;
      const foothold = (deck: number) =>
        (before * Math.cosh(RATE * STEP_TIME) + deck) / (RATE * Math.sinh(RATE * STEP_TIME));
      return {
        task: tex`On another deck the forecast is ${late} s late. Change your code for that, so that Digit steps in place. The check runs it on that deck; on the one on show it will then miss. Test it by hand, too: at the first landing $\before$ = ${fixed(before, 3)} m/s, the real $\V$ = ${fixed(added, 3)} m/s, and $\goal$ = 0. Steps last ${STEP_TIME} s. ${given(HEIGHT)} What foothold must your code return?`,
        asked: { label: "Your foothold", unit: "m" },
        hints: [
          "The number comes from the equation above. The check also runs what the editor holds.",
          `The forecast is late, so to learn what really happens at some time, ask it about ${late} s after that.`,
          `Add ${late} to both times in each call of |deck.drift|, and set |seesDeck| to true.`,
        ],
        trial: (answer, code) => ({
          scenario: { duration: 6, planner: "custom", code, start, sway: { x: sway }, belief: { timeError: -late } },
          goals: [near("firstFoothold", answer, WITHIN), { metric: "speedError", atMost: 0.002 }],
        }),
        solution: foothold(added),
        tolerance: WITHIN,
        needsCode: true,
        mistakes: [
          [foothold(0), tex`You seem to have left out $\V$.`],
          [foothold(-added), tex`$\V$ is added, and not taken away.`],
        ],
      };
    }),
} satisfies Lesson;
