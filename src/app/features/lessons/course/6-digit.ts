import { TICK_RATE } from "../../../../engine/generated/layout.ts";
import { JOINTS } from "../../../../robots/digit/body.ts";
import { DIGIT } from "../../../../robots/digit/digit.ts";
import { caseA } from "../../../../scenario/presets/cases.ts";
import { near } from "../../../../studies/exercises/goals.ts";
import { MEASURES } from "../../../../studies/exercises/measures.ts";
import { fixed, HEIGHT, MASS, STEP_TIME } from "../figures.ts";
import { type Lesson, tex } from "../lesson.ts";
import { fairly } from "../tries.ts";

const MOTORS = JOINTS.filter(({ kind }) => kind === "motor").length;
const SUPPORT_TOES = 2;
/** The goals at which the challenge's robot is measured, m/s. */
const TRIED = [0, 0.5];

/** How near the goal a run must end, m/s. */
const WITHIN = 0.003;

export default {
  title: "From pendulum to Digit",
  scene: { ...caseA, model: "full" },
  controls: ["gait.trim", "planner"],
  figure: "errors",
  text: [
    `This Digit is no longer a pendulum. It is rigid bodies with ${MOTORS} motors, and nothing else holds it up. Three layers run ${TICK_RATE} times a second. The planner picks a foothold, exactly as before. A gait generator draws smooth curves for the swing foot, the trunk and the CoM's height. A tracker finds the motors' torques that follow those curves.`,
    tex`The ${SUPPORT_TOES} motors of the support ankle stay slack, since a small foot would only tip. So no motor drives the fall about that ankle, and what is left undriven is just the pendulum. The ankle is the pivot now, so $\height$ is a little less.`,
    tex`The match is not perfect. Real legs have mass, so a part $L_\text{spin}$ of the angular momentum is in the swinging limbs, and carries the CoM nowhere. We still call $\Ly / \mass\height$ the speed $\vel$, but the CoM's true speed $v_\text{CoM}$ differs from it:`,
    { equation: tex`\Ly = \mass \height\, v_\text{CoM} + L_\text{spin}` },
    {
      derive: "what the spin does",
      lines: [
        [
          "Gravity's moment about the ankle is as it was, for any body at all. This half of the model is exact.",
          tex`\dot{\Ly} = \mass\grav\x`,
          ({ mass, grav, x }) => `${fixed(mass * grav * x, 1)} N·m`,
        ],
        [
          tex`The lean changes at the CoM's true speed. Solve the equation above for that.`,
          tex`\dot{\x} = \vel - \frac{L_\text{spin}}{\mass\height} - \deckRate`,
        ],
        [
          tex`So the spin acts as a second deck would, and by lesson 4 it adds a speed of its own to each step. The planner leaves that out.`,
          tex`\next = \goal + V_\text{spin}`,
        ],
        [
          tex`Equal steps have equal spin. A faster walk swings the legs faster, in proportion. And if Digit carries a load that the planner does not know of, the true CoM is a fixed way from the believed one. That is a steady extra lean, which adds the same speed to every step. With two constants $a$ and $b$:`,
          tex`\next = a + b\,\goal`,
        ],
      ],
    },
    "So each step misses by a little, and by the same amount. In this walk the spin adds about 0.014 m/s to a step, where lesson 4's deck, which is shaking here too, adds about 0.2. Trim, which is our addition and not the paper's, learns the miss and aims off by it. Its number is the share of each miss that it learns. Turn it up, and watch the speed error.",
  ],
  prediction: {
    question: "With no trim, how does the real body's speed error under drs compare with that under static?",
    options: ["It is about as large", "It is more than ten times smaller", "It is exactly zero"],
    answer: 1,
    why: "The deck's effect is large, and the spin's is small. A simple model that has the large effects right is enough to walk with.",
  },
  async challenge(draw, measure) {
    const load = draw(2, 5, 0.5);
    const asking = (goal: number) => ({
      model: "full" as const,
      duration: 6 * STEP_TIME + 0.01,
      payload: { mass: load },
      gait: { momentum: MASS * (HEIGHT - DIGIT.ankleHeight) * goal },
    });
    const [slow, fast] = (await measure(TRIED.map(asking))).map((result) =>
      Number(MEASURES.lastSpeed.read(result)?.toFixed(3)),
    );
    const slope = (fast - slow) / TRIED[1];
    return fairly(() => {
      const wanted = draw(0.3, 0.65, 0.01);
      return {
        task: tex`Do by hand what trim does. Digit carries a box that the planner does not know of. With the goal $\goal$ = 0, its steps end at ${fixed(slow, 3)} m/s. With $\goal$ = ${TRIED[1]} m/s, they end at ${fixed(fast, 3)} m/s. What goal makes them end at ${wanted} m/s?`,
        asked: { label: "Your goal", unit: "m/s" },
        hints: [
          "The miss has two parts: one from the box, which is constant, and one from the spin, which grows with the speed.",
          tex`The steps end at $a + b\,\goal$. The two measurements give $a$ and $b$.`,
          tex`$a$ = ${fixed(slow, 3)} m/s and $b$ = ${fixed(slope, 3)}. Solve $a + b\,\goal$ = ${wanted}.`,
        ],
        trial: (goal) => ({ scenario: asking(goal), goals: [near("lastSpeed", wanted, WITHIN)] }),
        solution: (wanted - slow) / slope,
        tolerance: WITHIN / slope,
        mistakes: [
          [wanted, "That is right for the pendulum. The real body misses it."],
          [wanted - slow, "That allows for the box, but not for the spin, which grows with the speed."],
          [slow + slope * wanted, "That is where the steps would end with this goal. Solve the other way round."],
        ],
      };
    });
  },
} satisfies Lesson;
