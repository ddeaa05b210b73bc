import { halfStride } from "../../../../alip/pendulum.ts";
import { endSpeeds, fixed, RATE, STEP_WIDTH } from "../figures.ts";
import { type Lesson, tex } from "../lesson.ts";

const LEAN = 0.1;
const WATCHED = 0.8;
/** m/s. */
const AT_REST = 0.05;
/** Sideways it swings out and back, so that only the forward fall is of interest. */
const ROCKING = (STEP_WIDTH / 2) * RATE ** 2 * halfStride(RATE, WATCHED);

export default {
  title: "Falling",
  scene: { gait: { stepTime: WATCHED }, start: { lean: -LEAN, forwardSpeed: 0.38, lateralSpeed: ROCKING } },
  controls: ["start.forwardSpeed"],
  view: "side",
  speed: 0.25,
  stops: (time) => (time < WATCHED - 0.05 ? WATCHED - 0.05 : Infinity),
  flow: true,
  text: [
    tex`On one foot, Digit is an upside-down pendulum. Its centre of mass (CoM) is the quartered ball. The leg holds it at a steady height $\height$, and the ankle is too weak to help. So when the CoM is $\x$ ahead of the foot, gravity speeds it up in proportion:`,
    { equation: tex`\dot{\x} = \vel \qquad \dot{\vel} = \rate^2 \x \qquad \rate = \sqrt{g/\height}` },
    tex`A spring has a minus sign there, pulls back, and moves in sines and cosines. This pushes away, and moves in their hyperbolic twins, so the lean soon doubles every ${fixed(Math.LN2 / RATE)} s. Starting from $x_0$ and $v_0$:`,
    {
      equation: tex`\begin{aligned} \x &= x_0 \cosh \rate t + (v_0/\rate) \sinh \rate t \\ \vel &= v_0 \cosh \rate t + x_0\, \rate \sinh \rate t \end{aligned}`,
    },
    tex`The phase portrait shows the whole state as one point. Across is $\x$. Up is the speed, scaled to the angular momentum $\Ly = \mass\height\vel$, where $\mass$ is the mass. The point can only follow the grey paths, which all bend away from the middle. That shape is a saddle.`,
    `Here the CoM starts ${LEAN} m behind the foot, moving forward. Drag the start speed below, and the fall plays again.`,
  ],
  prediction: {
    question: "With a start speed only a little too low to get over the foot, what does the CoM do?",
    options: [
      "It stops short of the foot and stays there",
      "It slows, stops, and falls back ever faster",
      "It swings to and fro about the foot",
    ],
    answer: 1,
    why: "Behind the foot, gravity always pulls it backward. Only a start exactly on the green line ends in balance.",
  },
  challenge: {
    task: `Find the start speed that brings the CoM to rest over the foot: slower than ${AT_REST} m/s after ${WATCHED} s.`,
    hint: tex`Put the starting point on the green line, which is $\vel = -\rate\x$.`,
    trial: ({ present }) => ({ ...present, duration: WATCHED }),
    judge(result) {
      const [speed] = endSpeeds(result);
      const way = speed > 0 ? "went over the top" : "fell back";
      const passed = Math.abs(speed) < AT_REST;
      return {
        passed,
        says: passed
          ? "It balances, but only just. A walker needs a better way: the next step."
          : `It ${way}, at ${fixed(Math.abs(speed))} m/s.`,
      };
    },
    solution: { "start.forwardSpeed": LEAN * RATE },
    mistake: { "start.forwardSpeed": 0.3 },
  },
} satisfies Lesson;
