import { fixed, given, HEIGHT, perShake, RATE, STEP_TIME, term } from "../figures.ts";
import { type Lesson, tex } from "../lesson.ts";
import { fairly } from "../tries.ts";

/** s. */
const LATE = STEP_TIME / 4;

/** How near the goal a run must end, m/s. */
const WITHIN = 0.006;

export default {
  title: "When the planner is wrong",
  scene: { sway: { x: [{ amplitude: 0.04, period: STEP_TIME }] }, belief: { timeError: -LATE } },
  controls: ["belief.timeError", "planner"],
  view: "side",
  figure: "errors",
  text: [
    tex`So far the planner was given a perfect forecast of the deck. This is lesson 4's shake, with a period of ${STEP_TIME} s, but the forecast is ${LATE} s late: that is the negative time error below. The planner allows for $\believed$ where the deck will add $\V$, so each step misses by the difference:`,
    { equation: tex`\next - \goal = \V - \believed` },
    {
      derive: "the miss",
      lines: [
        [
          "The planner chooses its foothold by lesson 4, with what it believes.",
          tex`\foothold\, \rate \sinh \rate\T = \before \cosh \rate\T + \believed - \goal`,
        ],
        [
          "The step then follows the real deck.",
          tex`\next = \before \cosh \rate\T - \foothold\, \rate \sinh \rate\T + \V`,
        ],
        [
          tex`Put the first into the second. $\before$ cancels, so a miss is never handed on, and misses do not build up.`,
          tex`\next = \goal + \V - \believed`,
          ({ goal, V, believed }) =>
            `${term(goal)} + ${term(V)} − ${term(believed)} = ${fixed(goal + V - believed, 3)} m/s`,
        ],
      ],
    },
    "All else that the planner does not know works in the same way. A push is one such miss. An unknown load is the same miss at every step.",
    "One cure is to stop trusting the forecast. The planner called adaptive ignores it, and makes its own from how its foot has been moved. Choose it below, and give it a few seconds to learn.",
  ],
  prediction: {
    question: "A forecast comes half a period late, so it has the sway backwards. Is it better than no forecast?",
    options: ["Yes, any forecast helps", "They are equally bad", "No, it doubles the error"],
    answer: 2,
    why: tex`With no forecast the miss is $\V$. With $\believed = -\V$ it is $2\V$. Set the time error to ${fixed(-STEP_TIME / 2, 1)} s, and compare drs with static.`,
  },
  challenge: (draw) =>
    fairly(() => {
      const [stepTime, amplitude] = [draw(0.3, 0.45, 0.05), draw(0.015, 0.075, 0.001)];
      const told = Number((amplitude + (amplitude > 0.045 ? -1 : 1) * draw(0.01, 0.03, 0.001)).toFixed(3));
      const per = perShake(RATE, stepTime);
      const miss = (amplitude - told) * per;
      return {
        task: `${given(HEIGHT)} The deck shakes once in each step of ${stepTime} s, as in lesson 4. The forecast is on time, and gives the shake an amplitude of ${told} m. Yet every step ends ${fixed(Math.abs(miss), 3)} m/s too ${miss > 0 ? "fast" : "slow"}. What amplitude should it give?`,
        asked: { label: "Your amplitude", unit: "m" },
        hints: [
          tex`The miss is $\V - \believed$, and each of those is in proportion to its amplitude.`,
          tex`By lesson 4, each metre of amplitude adds $\rate \sinh \rate\T \cdot \omega^2 / (\rate^2 + \omega^2)$, with $\omega = 2\pi/\T$.`,
          `That is ${fixed(per, 3)} m/s for each metre. Too fast means that the real shake is the larger.`,
        ],
        trial: (answer) => ({
          scenario: {
            duration: 4,
            gait: { stepTime },
            sway: { x: [{ amplitude, period: stepTime }] },
            // Were only the setting's own limit to refuse a wild answer, where it begins to would give the solution away.
            belief: { amplitudeError: Math.abs(answer) > 0.5 ? Infinity : answer - amplitude },
          },
          goals: [{ metric: "speedError", atMost: WITHIN }],
        }),
        solution: amplitude,
        tolerance: WITHIN / per,
        mistakes: [
          [
            2 * told - amplitude,
            "You corrected it the wrong way: a step ends too fast when the deck adds more than was believed.",
          ],
          [Math.abs(amplitude - told), "That is how far off the forecast is. Correct the forecast's amplitude by it."],
        ],
      };
    }),
} satisfies Lesson;
