import { near } from "../../../../studies/exercises/goals.ts";
import { fixed, given, HEIGHT, MASS, perShake, RATE, STEP_TIME, term } from "../figures.ts";
import { type Lesson, tex } from "../lesson.ts";
import { fairly } from "../tries.ts";

const SHAKE = 0.04;

/** How near the goal a run must end, m/s. */
const WITHIN = 0.003;

export default {
  title: "The deck moves",
  scene: { planner: "static", sway: { x: [{ amplitude: SHAKE, period: STEP_TIME }] } },
  controls: ["gait.momentum", "planner"],
  view: "side",
  figure: "errors",
  text: [
    `Now the deck shakes ${100 * SHAKE} cm each way, once per step, and is at its front end as each step starts. Digit is asked to step in place, with last lesson's planner, which is called static. It walks off.`,
    tex`The deck's motion adds no moment about the foot. It moves the foot from under the CoM, which changes the lean, and gravity does the rest. The deck is at $d$ and moves at $\deckRate$, while $\vel$ is still the CoM's velocity in the world:`,
    { equation: tex`\dot{\x} = \vel - \deckRate \qquad \dot{\vel} = \rate^2 \x` },
    tex`So the deck adds some speed $\V$ by the end of each step. That depends on the deck alone, so it can be known in advance, and allowed for:`,
    { equation: tex`\foothold = \frac{\before \cosh \rate\T + \V - \goal}{\rate \sinh \rate\T}` },
    tex`While static is running, it leaves $\V$ out, so the $\foothold$ shown is too short by that term.`,
    {
      derive: "the deck's term",
      lines: [
        [
          tex`$\x$ is the CoM's place less the foot's, and the foot rides on the deck.`,
          tex`\dot{\x} = \vel - \deckRate`,
          ({ vel, deckRate }) => `${term(vel)} − ${term(deckRate)} = ${fixed(vel - deckRate, 3)} m/s`,
        ],
        [
          "Take moments about the fixed spot that the foot is passing. The deck's force still acts through it, so lesson 1's argument stands.",
          tex`\dot{\vel} = \rate^2 \x`,
        ],
        [
          tex`Count $t$ from the step's start. In a short time $\Delta t$, the deck adds a little lean.`,
          tex`\Delta x = -\deckRate(t)\, \Delta t`,
        ],
        [
          tex`That lean has the time $\T - t$ left in which to grow. By lesson 1, a lean $x_0$ gives the speed $x_0\, \rate \sinh \rate t$.`,
          tex`\Delta v = \Delta x\; \rate \sinh\big(\rate(\T - t)\big)`,
        ],
        [
          "The equations are linear, so these little speeds add up, whatever else the pendulum is doing.",
          tex`\V = -\int_0^{\T} \rate \sinh\big(\rate(\T - t)\big)\, \deckRate(t)\, dt`,
          ({ V }) => `${fixed(V, 3)} m/s`,
        ],
        [
          tex`Add it to lesson 2's equation. Setting $\next = \goal$ and solving for $\foothold$ gives the planner above.`,
          tex`\next = \before \cosh \rate\T - \foothold\, \rate \sinh \rate\T + \V`,
          ({ next }) => `${fixed(next, 3)} m/s`,
        ],
      ],
    },
    {
      derive: "its value for this shake",
      lines: [
        [
          tex`The shake has the amplitude $A$, and starts each step at its front end. It comes once a step, so its angular frequency is $\omega = 2\pi/\T$.`,
          tex`d = A \cos \omega t \qquad \deckRate = -A\omega \sin \omega t`,
        ],
        [
          tex`Put that into $\V = A\omega\rate I$, where $I$ is what is left of the integral.`,
          tex`I = \int_0^{\T} \sinh\big(\rate(\T - t)\big) \sin \omega t\; dt`,
        ],
        [
          tex`Integrate by parts twice. At both ends $\sin \omega t = 0$ and $\cos \omega t = 1$, and the same integral comes back.`,
          tex`I = \frac{\sinh \rate\T}{\omega} - \frac{\rate^2}{\omega^2}\, I`,
        ],
        [
          tex`Solve for $I$.`,
          tex`\V = A\, \rate \sinh \rate\T\; \frac{\omega^2}{\rate^2 + \omega^2}`,
          ({ V, rate, T }) =>
            `${fixed(V / perShake(rate, T), 3)} × ${fixed(perShake(rate, T), 3)} = ${fixed(V, 3)} m/s`,
        ],
      ],
    },
    "That one term is the method of the paper behind Sea Legs, by Gao and others. Its planner is called drs, for dynamic rigid surface. Switch to it below, and the error goes. The other planners in that list can wait.",
  ],
  prediction: {
    question: "Under static, every step ends too fast. What if you now ask for a brisk walk, with a momentum of 10?",
    options: ["The steps end on their goal", "They miss it by more than before", "They miss it by just as much"],
    answer: 2,
    why: tex`Each foothold cancels the old error completely, and then the deck adds $\V$ anew. That does not depend on the speed. Try it below.`,
  },
  challenge: (draw) =>
    fairly(() => {
      const [amplitude, stepTime, wanted] = [draw(0.02, 0.06, 0.005), draw(0.3, 0.45, 0.05), draw(0.05, 0.45, 0.05)];
      const added = amplitude * perShake(RATE, stepTime);
      return {
        task: tex`${given(HEIGHT)} Steps last ${stepTime} s, and the deck shakes once a step, from its front end, with an amplitude of ${amplitude} m. The static planner knows nothing of it. What goal $\goal$ must you give it, for the steps really to end at ${wanted} m/s?`,
        asked: { label: "Your goal", unit: "m/s" },
        hints: [
          tex`The static planner would end each step at $\goal$, but the deck then adds $\V$.`,
          tex`"Derive its value for this shake" ends with $\V$. This shake is not the one on show.`,
          tex`Here $\V$ = ${fixed(added, 3)} m/s, and you need $\goal + \V$ = ${wanted} m/s.`,
        ],
        trial: (goal) => ({
          scenario: {
            duration: 4,
            planner: "static",
            gait: { stepTime, momentum: MASS * HEIGHT * goal },
            sway: { x: [{ amplitude, period: stepTime }] },
          },
          goals: [near("lastSpeed", wanted, WITHIN)],
        }),
        solution: wanted - added,
        tolerance: WITHIN,
        mistakes: [
          [wanted + added, tex`The deck adds $\V$, so you must ask for less and not for more.`],
          [wanted, tex`That is right for a still deck. This one adds $\V$.`],
          [
            wanted - SHAKE * perShake(RATE, STEP_TIME),
            tex`You seem to have used the $\V$ of the deck on show, and not this one's.`,
          ],
          [
            wanted - amplitude * RATE * Math.sinh(RATE * stepTime),
            tex`You seem to have left out the factor with $\omega$.`,
          ],
        ],
      };
    }),
} satisfies Lesson;
