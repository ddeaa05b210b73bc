import { TICK_RATE } from "../../../../physics/layout.ts";
import { JOINTS } from "../../../../robots/digit/body.ts";
import { caseA } from "../../../../scenario/presets/cases.ts";
import { endSpeeds, fell, fixed, HEIGHT, MASS } from "../figures.ts";
import { type Lesson, tex } from "../lesson.ts";

const MOTORS = JOINTS.filter(({ kind }) => kind === "motor").length;
const SUPPORT_TOES = 2;
/** m/s. */
const WITHIN = 0.002;
const SECONDS = 6;

export default {
  title: "From pendulum to Digit",
  scene: { ...caseA, model: "full" },
  controls: ["gait.trim", "model"],
  drawer: { name: "stability", label: "Show each landing's miss" },
  text: [
    `This Digit is no longer a pendulum. It is rigid bodies with ${MOTORS} motors, and nothing else holds it up. Three layers run ${TICK_RATE} times a second. The planner picks a foothold, exactly as before. A gait generator draws smooth curves for the swing foot, the trunk and the CoM's height. A tracker finds the torques that follow them.`,
    `The ${SUPPORT_TOES} toe motors of the support foot stay slack, since a small foot would only tip. That leaves ${MOTORS - SUPPORT_TOES} motors for as many targets, and none for the fall about the ankle. The robot is underactuated, and what it cannot drive is just the pendulum. See how the arrow of the deck's force runs from the ankle towards the CoM. The ankle is the pivot now, so the pendulum is a little shorter.`,
    "The match is not perfect. Real legs have mass, so some of the angular momentum is the body's own spin, which carries the CoM nowhere:",
    { equation: tex`\Ly = \mass \height\, \dot x_\text{CoM} + L_\text{spin}` },
    "So each step misses by a little, and by the same amount. Trim, which is our addition and not the paper's, learns that amount and aims off by it.",
  ],
  prediction: {
    question: "With no trim, how does the speed error of the real body compare with the static planner's on this deck?",
    options: ["It is about as large", "It is more than ten times smaller", "It is exactly zero"],
    answer: 1,
    why: "The deck's effect is large, and the spin's is small. A simple model that has the large effects right is enough to walk with.",
  },
  challenge: {
    task: `In full physics, have the step at ${SECONDS} s end within ${WITHIN} m/s of the desired speed.`,
    hint: "Trim is the share of each step's error that is learnt. A very small share takes too long.",
    trial: ({ present }) => ({ ...present, duration: SECONDS + 0.01 }),
    judge(result) {
      if (result.scenario.model !== "full")
        return { passed: false, says: "The pendulum has no such error. Choose full physics." };
      const error = Math.abs((endSpeeds(result).at(-1) ?? 0) - result.scenario.gait.momentum / (MASS * HEIGHT));
      return fell(result) ?? { passed: error <= WITHIN, says: `That step misses by ${fixed(error, 4)} m/s.` };
    },
    solution: { "gait.trim": 0.4 },
    mistake: { "gait.trim": 0 },
  },
} satisfies Lesson;
