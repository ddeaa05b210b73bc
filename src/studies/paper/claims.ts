// What the paper reports, and what the full model is held to. Each claim is one figure of one preset.
import { AMPLITUDE_ERRORS, beliefName, TIME_ERRORS } from "../../scenario/presets/cases.ts";
import { READINGS, type Reading } from "./readings.ts";

export interface Target {
  atMost?: number;
  atLeast?: number;
}

export interface Claim {
  group: string;
  preset: string;
  reading: Reading;
  /** In the reading's unit, or in words. Null if the paper says nothing. */
  paper: number | string | null;
  /** With a target the robot must walk, and keep within any bound. Without one the figure is only reported. */
  target: Target | null;
}

const WALKS: Target = {};
const CASES = ["a", "b", "c", "d"];

const DRS_ERRORS = [0.005, 0.13, 0.002, 0.01];
const STATIC_ERRORS = [0.32, 0.32, "falls", "falls"];
/** m/s, by amplitude error and then by time error. */
const BELIEF_SPEEDS = [
  [0.1005, 0.556, 0.6338, 0.2837],
  [-0.0007, 0.5856, 0.7521, -0.015],
  [-0.1024, 0.5259, 0.7013, -0.1703],
  [-0.1145, 0.6302, 0.7408, -0.2001],
];

const claim = (
  group: string,
  preset: string,
  reading: keyof typeof READINGS,
  paper: Claim["paper"],
  target: Target | null,
): Claim => ({
  group,
  preset,
  reading: READINGS[reading],
  paper,
  target,
});

export const CLAIMS: readonly Claim[] = [
  ...[0.02, 0.02, 0.002, 0.02].map((atMost, i) =>
    claim("cases", `full-${CASES[i]}`, "speedError", DRS_ERRORS[i], { atMost }),
  ),
  ...[0.002, 0.005, 0.002, 0.002].map((atMost, i) =>
    claim("trim", `trim-${CASES[i]}`, "speedError", DRS_ERRORS[i], { atMost }),
  ),
  ...CASES.map((name, i) => claim("static", `static-${name}`, "speedError", STATIC_ERRORS[i], null)),
  claim("push", "full-push", "recovery", 4, { atMost: 4 }),
  claim("payload", "payload", "momentumError", 0.7, WALKS),
  claim("payload", "payload", "drift", "forward", WALKS),
  claim("walkway", "full-walkway", "pathError", "stays on", { atMost: 0.1 }),
  claim("walkway", "static-walkway", "pathError", "leaves", null),
  ...AMPLITUDE_ERRORS.flatMap((amplitude, i) =>
    TIME_ERRORS.map((time, j) => claim("beliefs", beliefName(amplitude, time), "endSpeed", BELIEF_SPEEDS[i][j], WALKS)),
  ),
  ...CASES.flatMap((name) => [
    claim("treadmill", `treadmill-${name}`, "comHeightError", 1, { atMost: 1 }),
    claim("treadmill", `treadmill-${name}`, "swingError", 1.2, { atMost: 1.2 }),
    claim("treadmill", `treadmill-${name}`, "swingErrorPeak", 5.5, { atMost: 5.5 }),
    claim("treadmill", `treadmill-${name}`, "swingAngleError", "under 2", { atMost: 2 }),
  ]),
  ...["push", "heading", "pitch"].map((name) =>
    claim("treadmill", `treadmill-${name}`, "edgeMargin", "stays on", { atLeast: 0 }),
  ),
  ...["io", "ik"].map((tracker) => claim("springs", `springs-${tracker}`, "comHeightError", null, null)),
];
