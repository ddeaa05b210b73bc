import { fallRate } from "../../../../alip/pendulum.ts";
import { near } from "../../../../studies/exercises/goals.ts";
import { fixed, given, rocking, term } from "../figures.ts";
import { type Lesson, tex } from "../lesson.ts";
import { fairly } from "../tries.ts";

const PUSH = { time: 2.05, force: [900, 0] as [number, number] };
/** Between the push and the landing, s. */
const PAUSE = 2.25;
/** A sway this slow, s, is a deck that travels steadily for as long as a step lasts. */
const SLOW = 100;

/** How near the goal a run must end, m. */
const WITHIN = 0.008;

export default {
  title: "Running out of room",
  scene: { gait: { recovery: "placement" }, pushes: [PUSH] },
  controls: ["gait.stepTime", "gait.recovery"],
  view: "top",
  breadth: 4.2,
  speed: 0.5,
  stops: (time) => (time < PAUSE ? PAUSE : Infinity),
  text: [
    "The planner asks for whatever foothold meets its goal, but a leg is only so long, and cannot cross the other. A missed goal does no harm in itself. Digit falls when the step that it needs is one that it cannot take.",
    `Here ${PUSH.force[0]} N pushes Digit for 0.1 s, and the picture pauses. The red outline is where the foot can land, around where the CoM will be by then. The green patch is where it must. That stride is too long: the rear leg cannot stay with it. Press Play to go on.`,
    tex`One point tells how bad things are. The capture point, the ring on the deck, is where a foot would have to stand to bring Digit to rest on the deck. It lies $\capture$ ahead of the support foot. $D$ allows for the deck's coming motion, and is $\deckRate/\rate$ if the deck travels steadily:`,
    { equation: tex`\capture = \x + \frac{\vel}{\rate} - D \qquad \dot{\capture} = \rate\,\capture` },
    {
      derive: "the capture point",
      lines: [
        [
          tex`In lesson 1, the part of the motion that grows went with $x_0 + v_0/\rate$. Call that sum $\xi$. On a still deck, a foot that makes it zero leaves only the part that fades.`,
          tex`\xi = \x + \vel/\rate`,
          ({ x, vel, rate }) => `${term(x)} + ${term(vel)} / ${fixed(rate, 3)} = ${fixed(x + vel / rate, 3)} m`,
        ],
        [
          "Differentiate it, with lesson 4's equations.",
          tex`\dot\xi = \vel - \deckRate + \rate\x = \rate\xi - \deckRate`,
        ],
        [
          tex`Seek a $D$ that obeys the same equation, $\dot D = \rate D - \deckRate$, and stays small. Multiply by $e^{-\rate t}$, and the terms in $D$ become one derivative.`,
          tex`\frac{d}{dt}\big(e^{-\rate t} D\big) = -e^{-\rate t}\, \deckRate`,
        ],
        [
          tex`Integrate over the times $\tau$ from now on. At the far end $e^{-\rate\tau} D$ has faded to nothing. For a steady $\deckRate$ the result is $\deckRate/\rate$.`,
          tex`D = \int_t^\infty e^{-\rate(\tau - t)}\, \deckRate(\tau)\, d\tau`,
        ],
        [
          tex`Subtract the two, and the deck is gone. So $\capture = \xi - D$ runs away from the foot exponentially, from its first value $\eta_0$.`,
          tex`\dot{\capture} = \rate\,\capture \qquad \capture = \eta_0\, e^{\rate t}`,
          ({ capture, rate }) => `η = ${fixed(capture, 3)} m, and it doubles every ${fixed(Math.LN2 / rate)} s`,
        ],
      ],
    },
    tex`A landing takes the stride off $\capture$. Each foot can be only so far from the CoM, one behind and one ahead, so there is a longest stride $\reach$. Then just after a landing, Digit can be saved only if`,
    { equation: tex`\capture < \frac{\reach}{e^{\rate\T} - 1}` },
    {
      derive: "that limit",
      lines: [
        [
          tex`Over one step $\capture$ grows by the factor $e^{\rate\T}$. Then the longest stride brings the foot $\reach$ nearer to it.`,
          tex`\eta_\text{next} = \capture\, e^{\rate\T} - \reach`,
          ({ rate, T }) => `the factor is ${fixed(Math.exp(rate * T))}`,
        ],
        [
          "If even that leaves it further off than it was, each later step does so too, and nothing can catch it. So it must shrink.",
          tex`\capture\, e^{\rate\T} - \reach < \capture`,
        ],
        [
          tex`Solve for $\capture$.`,
          tex`\capture < \frac{\reach}{e^{\rate\T} - 1}`,
          ({ reach, rate, T }) => `${fixed(reach / Math.expm1(rate * T), 3)} m`,
        ],
      ],
    },
    "Recovery by placement keeps the foot within reach. Recovery by timing may also land it early. After the fall, change a setting and restart.",
  ],
  prediction: {
    question: "Its strides are already as long as they can be. What else can save Digit from this push?",
    options: [
      "Slower steps, which give each foot longer to brake",
      "Quicker steps",
      "Nothing: only the leg's length counts",
    ],
    answer: 1,
    why: tex`The capture point grows by $e^{\rate\T}$ in each step, so a shorter $\T$ widens the limit. Try steps of 0.25 s, or recovery by timing.`,
  },
  challenge: (draw) =>
    fairly(() => {
      const [height, deck, reach] = [draw(0.75, 0.9, 0.05), draw(0.2, 0.5, 0.05), draw(0.3, 0.42, 0.01)];
      const rate = fallRate(height);
      const over = Number((reach * rate * Math.exp(-rate * draw(0.2, 0.48, 0.01))).toFixed(2));
      const speed = Number((over + deck).toFixed(2));
      const timeFor = (start: number) => Math.log(reach / start) / rate;
      return {
        task: `${given(height)} The deck travels forward steadily at ${deck} m/s. As a step begins, the CoM is right over the foot, and moves at ${speed} m/s in the world. The next foot can land at most ${reach} m ahead of this one. How long may the step last, if that foot is to land on the capture point?`,
        asked: { label: "Your step time", unit: "s" },
        hints: [
          tex`First find where the capture point starts. $\x$ is 0, and $D$ is not.`,
          tex`It starts at $\eta_0 = (\vel - \deckRate)/\rate$, and grows as $e^{\rate t}$.`,
          tex`$\eta_0$ = ${fixed(over / rate, 4)} m. Solve $\eta_0\, e^{\rate\T}$ = ${reach} m, with a natural logarithm.`,
        ],
        trial: (stepTime) => ({
          scenario: {
            duration: stepTime,
            planner: "capture",
            robot: { comHeight: height },
            gait: { stepTime, frame: "deck" },
            sway: { x: [{ amplitude: (deck * SLOW) / (2 * Math.PI), period: SLOW, phase: -Math.PI / 2 }] },
            start: { forwardSpeed: over, lateralSpeed: rocking(rate, stepTime) },
          },
          goals: [near("lastCapture", reach, WITHIN)],
        }),
        solution: timeFor(over / rate),
        tolerance: WITHIN / (rate * reach),
        mistakes: [
          [timeFor(speed / rate), tex`You seem to have left out $D$: the deck carries the foot along, too.`],
          [timeFor((speed + deck) / rate), tex`$D$ is taken away, and not added.`],
          [timeFor(over / rate) / Math.LN10, "That is the logarithm to base 10. Use the natural one."],
          [timeFor(over / rate) * rate, tex`That is $\rate\T$. Divide it by $\rate$.`],
        ],
      };
    }),
} satisfies Lesson;
