import { fallRate } from "../../../../alip/pendulum.ts";
import { near } from "../../../../studies/exercises/goals.ts";
import { fixed, given, RATE, rocking, term } from "../figures.ts";
import { type Lesson, tex } from "../lesson.ts";
import { fairly } from "../tries.ts";

const LEAN = 0.1;
const WATCHED = 0.8;
/** m/s. */
const AT_REST = 0.05;

export default {
  title: "Falling",
  scene: {
    gait: { stepTime: WATCHED },
    start: { lean: -LEAN, forwardSpeed: 0.38, lateralSpeed: rocking(RATE, WATCHED) },
  },
  controls: ["start.forwardSpeed"],
  view: "side",
  speed: 0.25,
  stops: (time) => (time < WATCHED - 0.05 ? WATCHED - 0.05 : Infinity),
  figure: "flow",
  text: [
    tex`The robot Digit stands on a floating deck, which is still for now. On one foot it is an upside-down pendulum. Its mass $\mass$ acts at its centre of mass (CoM), the quartered ball. The leg holds that at a steady height $\height$, and the ankle exerts no moment. The CoM is $\x$ ahead of the foot, and moves forward at $\vel$. Point at a symbol to see it in the picture.`,
    tex`Gravity $\grav$ speeds up any lean, at a rate that we call $\rate$. A dot means a rate of change:`,
    { equation: tex`\dot{\x} = \vel \qquad \dot{\vel} = \rate^2 \x \qquad \rate = \sqrt{\grav/\height}` },
    {
      derive: "the pendulum's equation",
      lines: [
        [
          tex`Two forces act: the weight, down through the CoM, and the deck's push on the foot. Take moments about the foot, and the push drops out. The weight's lever is $\x$.`,
          tex`\text{moment} = \mass\grav\x`,
          ({ mass, grav, x }) => `${mass} × ${grav} × ${term(x)} = ${fixed(mass * grav * x, 1)} N·m`,
        ],
        [
          tex`The angular momentum about the foot is the momentum $\mass\vel$ times its lever, which is $\height$ since the CoM moves level. We call it $\Ly$, after the sideways axis that it turns about.`,
          tex`\Ly = \mass\height\vel`,
          ({ mass, height, vel, Ly }) => `${mass} × ${fixed(height)} × ${term(vel)} = ${fixed(Ly)} kg·m²/s`,
        ],
        [
          "A moment is the rate of change of angular momentum. The mass and the height are constant.",
          tex`\mass\height\dot{\vel} = \mass\grav\x`,
        ],
        [
          tex`Divide by $\mass\height$, and write $\rate^2$ for $\grav/\height$.`,
          tex`\dot{\vel} = \frac{\grav}{\height}\,\x = \rate^2 \x`,
          ({ rate, x }) => `${fixed(rate, 3)}² × ${term(x)} = ${fixed(rate * rate * x)} m/s²`,
        ],
      ],
    },
    tex`A spring has a minus sign there, and moves in sines and cosines. This pushes away, and moves in their twins sinh and cosh. At a time $t$ after starting from $x_0$ and $v_0$:`,
    {
      equation: tex`\begin{aligned} \x &= x_0 \cosh \rate t + (v_0/\rate) \sinh \rate t \\ \vel &= v_0 \cosh \rate t + x_0\, \rate \sinh \rate t \end{aligned}`,
    },
    {
      derive: "its solution",
      lines: [
        [
          tex`Together the two equations say $\ddot{\x} = \rate^2\x$. Try $\x = e^{kt}$, for some constant $k$.`,
          tex`k^2 e^{kt} = \rate^2 e^{kt} \quad\Rightarrow\quad k = \pm\rate`,
        ],
        [
          tex`So every motion is a part that grows, of size $P$, plus a part that fades, of size $Q$.`,
          tex`\x = P e^{\rate t} + Q e^{-\rate t}`,
          ({ rate }) => `the first part doubles every ${fixed(Math.LN2 / rate)} s`,
        ],
        [
          tex`At $t = 0$ this gives $x_0 = P + Q$, and its derivative gives $v_0 = \rate(P - Q)$. Solve for the two.`,
          tex`P = \frac{x_0 + v_0/\rate}{2} \qquad Q = \frac{x_0 - v_0/\rate}{2}`,
          ({ x, vel, rate }) =>
            `from this instant, P = ${fixed((x + vel / rate) / 2, 3)} m and Q = ${fixed((x - vel / rate) / 2, 3)} m`,
        ],
        [
          tex`Put those back, and gather the terms in $x_0$ and in $v_0$.`,
          tex`\x = x_0 \frac{e^{\rate t} + e^{-\rate t}}{2} + \frac{v_0}{\rate}\, \frac{e^{\rate t} - e^{-\rate t}}{2}`,
        ],
        [
          tex`The two fractions are what $\cosh \rate t$ and $\sinh \rate t$ mean. Each is the other's derivative, times $\rate$, which gives the velocity.`,
          tex`\vel = v_0 \cosh \rate t + x_0\, \rate \sinh \rate t`,
        ],
      ],
    },
    tex`The phase portrait draws the state as one point. Its level axis is $\x$. Its upright axis is the angular momentum $\Ly = \mass\height\vel$, which is in proportion to the speed. The point can only follow the grey paths.`,
    `Here the CoM starts ${LEAN} m behind the foot, moving forward. Drag the start speed below, and the fall plays again. The violet arc is the other foot's way to its landing, which is for the next lesson.`,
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
  challenge: (draw) =>
    fairly(() => {
      const [height, lean] = [draw(0.7, 0.95, 0.01), draw(0.05, 0.17, 0.01)];
      const rate = fallRate(height);
      return {
        task: `${given(height)} It starts ${lean} m behind the foot. At what forward speed must it start, to come to rest over the foot?`,
        asked: { label: "Your start speed", unit: "m/s" },
        hints: [
          "The motion is a part that grows plus a part that fades. To come to rest, which must be missing?",
          tex`The growing part has the size $P = (x_0 + v_0/\rate)/2$, and $x_0$ is negative here.`,
          tex`$P = 0$ gives $v_0 = -\rate x_0$, with $\rate = \sqrt{\grav/\height}$.`,
        ],
        trial: (forwardSpeed) => ({
          scenario: {
            duration: WATCHED,
            robot: { comHeight: height },
            gait: { stepTime: WATCHED },
            start: { lean: -lean, forwardSpeed, lateralSpeed: rocking(rate, WATCHED) },
          },
          // It only nears rest, so the fading part is still there as the run ends.
          goals: [near("lastSpeed", lean * rate * Math.exp(-rate * WATCHED), AT_REST)],
        }),
        solution: lean * rate,
        tolerance: AT_REST / Math.cosh(rate * WATCHED),
        mistakes: [
          [lean * rate * rate, tex`You seem to have used $\grav/\height$ for $\rate$, without its square root.`],
          [lean / rate, tex`You seem to have divided by $\rate$, where you should multiply.`],
          [lean * RATE, "You seem to have used the height of the robot on show, and not this one's."],
        ],
      };
    }),
} satisfies Lesson;
