// Every simulation and experiment of the paper, in full physics.
import { DEGREE } from "../../math/scalars.ts";
import type { ScenarioInput } from "../schema.ts";
import {
  AMPLITUDE_ERRORS,
  beliefName,
  caseA,
  caseB,
  caseC,
  caseD,
  pushed,
  TIME_ERRORS,
  walkway,
  wave,
} from "./cases.ts";
import type { Preset } from "./preset.ts";

type Entry = [name: string, title: string, watch: string, scenario: ScenarioInput];

const grouped = (group: string, entries: Entry[]): [string, Preset][] =>
  entries.map(([name, title, watch, scenario]) => [
    name,
    { title, watch, group, scenario: { model: "full", ...scenario } },
  ]);

const trimmed = (scenario: ScenarioInput): ScenarioInput => ({ ...scenario, gait: { ...scenario.gait, trim: 0.4 } });
const baseline = (scenario: ScenarioInput): ScenarioInput => ({ ...scenario, planner: "static" });

/** It holds the centre, since any steady drift would in time walk it off the edge. */
const onTreadmill = (sway: ScenarioInput["sway"], more: ScenarioInput = {}): ScenarioInput => ({
  tracker: "ik",
  deck: { kind: "treadmill" },
  robot: { comHeight: 0.92 },
  path: { follow: "spot" },
  sway,
  ...more,
});

const roughSway = { y: wave(0.05, 4) };

const cases = grouped("Full physics", [
  [
    "full-a",
    "Case A, full physics",
    "Only the motors hold it up now: see how near the real loop stays to the pendulum's.",
    caseA,
  ],
  [
    "full-b",
    "Case B, full physics",
    "On the slow surge, watch the contact force pass from foot to foot at each landing.",
    caseB,
  ],
  [
    "full-c",
    "Case C, full physics",
    "The fast side sway brings the feet close together, and here the legs can collide.",
    caseC,
  ],
  [
    "full-d",
    "Case D, full physics",
    "Both sways at once, with the centre of pressure staying under the passive ankle.",
    caseD,
  ],
  [
    "full-push",
    "Push, full physics",
    "A 200 N shove at 2.1 s: count the steps until the trail is back on its loop.",
    pushed,
  ],
  ["full-walkway", "Walkway, full physics", "The real body keeps to a narrow walkway that sways beneath it.", walkway],
  [
    "payload",
    "Payload",
    "Case C with a 10 kg box that the controller does not know of: it keeps walking, but drifts forward.",
    { ...caseC, payload: { mass: 10 } },
  ],
]);

const withTrim = grouped("With trim (our addition)", [
  [
    "trim-a",
    "Case A with trim",
    "Over the first steps, trim learns the speed error that the pendulum leaves.",
    trimmed(caseA),
  ],
  ["trim-b", "Case B with trim", "The error changes with the slow surge, and trim has to follow it.", trimmed(caseB)],
  ["trim-c", "Case C with trim", "There is little forward error to learn, so trim stays near zero.", trimmed(caseC)],
  ["trim-d", "Case D with trim", "Trim takes the forward bias away while the deck slides sideways.", trimmed(caseD)],
]);

const baselines = grouped("The baseline", [
  ["static-a", "Case A with static", "Blind to the shake, the baseline ends every step too fast.", baseline(caseA)],
  [
    "static-b",
    "Case B with static",
    "The baseline's speed swings with the surge that it does not expect.",
    baseline(caseB),
  ],
  ["static-c", "Case C with static", "The side sway sends the swing leg into the support leg.", baseline(caseC)],
  ["static-d", "Case D with static", "The baseline hurries forward and wanders with the deck.", baseline(caseD)],
  [
    "static-walkway",
    "Walkway with static",
    "The baseline steers for the walkway too, but the deck slides away from it.",
    baseline(walkway),
  ],
]);

const treadmill = grouped("Treadmill", [
  [
    "treadmill-a",
    "Treadmill A",
    "The hardware's tracker steps in place while the deck sways sideways every 6.8 s.",
    onTreadmill({ y: wave(0.04, 6.8) }),
  ],
  [
    "treadmill-b",
    "Treadmill B",
    "A quicker side sway, every 5.6 s: the CoM's height should hardly move.",
    onTreadmill({ y: wave(0.04, 5.6) }),
  ],
  [
    "treadmill-c",
    "Treadmill C",
    "The deck sways fore and aft every 6.8 s, and the feet go with it.",
    onTreadmill({ x: wave(0.04, 6.8) }),
  ],
  [
    "treadmill-d",
    "Treadmill D",
    "A quicker sway fore and aft, every 5.6 s: watch the swing foot meet its target.",
    onTreadmill({ x: wave(0.04, 5.6) }),
  ],
  [
    "treadmill-push",
    "Treadmill, pushed",
    "Shoved from behind, from the side and from the front, it steps back to the centre each time.",
    onTreadmill(roughSway, {
      pushes: [
        { time: 4.1, duration: 0.2, force: [60, 0], height: 1.2 },
        { time: 9.1, duration: 0.2, force: [0, 30], height: 1.2 },
        { time: 14.1, duration: 0.2, force: [-60, 0], height: 1.2 },
      ],
    }),
  ],
  [
    "treadmill-heading",
    "Treadmill, turned",
    "It stands 45° askew without knowing, so the sway comes from where it is not expected.",
    onTreadmill(roughSway, { start: { heading: 45 * DEGREE }, belief: { headingError: 45 * DEGREE } }),
  ],
  [
    "treadmill-pitch",
    "Treadmill, pitching",
    "The deck also pitches by 1°, which the planner is not told.",
    onTreadmill({ ...roughSway, pitch: wave(DEGREE, 10) }),
  ],
]);

const springs = grouped("Free springs", [
  [
    "springs-io",
    "Free springs with io",
    "The leaf springs bend, which io's model denies: it fights them, and falls at once.",
    { ...onTreadmill({ y: wave(0.04, 6.8) }), springs: "free", tracker: "io" },
  ],
  [
    "springs-ik",
    "Free springs with ik",
    "The same springy legs under the tracker that the paper chose for its hardware.",
    { ...onTreadmill({ y: wave(0.04, 6.8) }), springs: "free" },
  ],
]);

function wrongBelief(amplitudeError: number, timeError: number): Entry {
  const [mm, ms] = [amplitudeError, timeError].map((value) => Math.round(value * 1000));
  const told = mm || ms ? `a sway ${mm} mm too wide and ${ms} ms early` : "the true sway, for comparison";
  return [
    beliefName(amplitudeError, timeError),
    `Wrong by ${mm} mm, ${ms} ms`,
    `In case A the planner is told ${told}: see what speed it settles at.`,
    { ...caseA, belief: { amplitudeError, timeError } },
  ];
}

const beliefs = grouped(
  "Wrong beliefs",
  AMPLITUDE_ERRORS.flatMap((amplitude) => TIME_ERRORS.map((time) => wrongBelief(amplitude, time))),
);

export const FULL_PRESETS: Record<string, Preset> = Object.fromEntries([
  ...cases,
  ...withTrim,
  ...baselines,
  ...treadmill,
  ...springs,
  ...beliefs,
]);
