import { fell, fixed } from "../figures.ts";
import { type Lesson, tex } from "../lesson.ts";

/** s. */
const LATE = 0.8;
const SECONDS = 60;
/** m/s. */
const WITHIN = 0.02;

export default {
  title: "When the planner is wrong",
  scene: {
    deck: { kind: "ship" },
    sea: { height: 0.45, period: 4.5, direction: 2.4, length: 8, beam: 2.6 },
    gait: { stepWidth: 0.3 },
    belief: { timeError: -LATE },
  },
  controls: ["planner"],
  text: [
    tex`So far the planner was told the deck's future. This is a small boat in an irregular sea, and the forecast is ${LATE} s late. The planner allows for $\believed$ where the deck will add $\V$, so each step misses by the difference:`,
    { equation: tex`\next - \goal = \V - \believed` },
    "Everything else that the planner does not know works in the same way. A push is one such miss, gone two landings later. An unknown load moves the CoM, so it is the same miss at every step, and the robot drifts. None of these builds up, because each foothold starts from the measured state.",
    "What does make it fall is running out of room. A large miss sideways asks for a foot on the wrong side of the other, and a large one forward for a longer leg.",
    "The cure is to stop trusting the forecast. Among the planners below, preview is drs that also allows for heave, and adaptive ignores what it is told and forecasts from what its foot has felt.",
  ],
  prediction: {
    question: "A forecast comes half a wave period late, so it has the sway backwards. Is it better than no forecast?",
    options: ["Yes, any forecast helps", "They are equally bad", "No, it doubles the error"],
    answer: 2,
    why: tex`With no forecast the miss is $\V$. With $\believed = -\V$ it is $2\V$.`,
  },
  challenge: {
    task: `You cannot mend the forecast. Keep Digit up for ${SECONDS} s with a speed error under ${WITHIN} m/s.`,
    hint: "Preview knows more than drs, but believes the same late forecast.",
    trial: ({ present }) => ({ ...present, duration: SECONDS }),
    judge(result) {
      const error = result.metrics.speedError ?? Infinity;
      return (
        fell(result) ?? { passed: error < WITHIN, says: `It stays up, with a speed error of ${fixed(error, 3)} m/s.` }
      );
    },
    solution: { planner: "adaptive" },
    mistake: { planner: "preview" },
  },
} satisfies Lesson;
