// A stepping law, for a person to read.
import { formatFixed } from "../../scenario/numbers.ts";
import { AXES, type AxisLaw, type Law } from "./fit.ts";

/** Under this R², the gain is more a trend than a law. */
const POOR_FIT = 0.3;

const fixed = (value: number | null, decimals: number) => (value === null ? "—" : formatFixed(value, decimals));

/** Each figure's name, what it means, and its value forward and sideways. */
export function lawRows(law: Law): [name: string, help: string, ...values: string[]][] {
  const each = (show: (axis: AxisLaw) => string) => AXES.map((axis) => show(law[axis]));
  return [
    [
      "Gain, s",
      "How much farther from the CoM the foot lands for each m/s at the landing, with its standard error.",
      ...each(({ gain, gainError }) => (gain === null ? "—" : `${fixed(gain, 3)} ± ${fixed(gainError, 3)}`)),
    ],
    [
      "Deadbeat's",
      "The gain with which a pendulum of this height and step time lets none of an error through.",
      ...each(() => fixed(law.deadbeatGain || null, 3)),
    ],
    [
      "Capture point's",
      "The gain with which the foot lands on the capture point.",
      ...each(() => fixed(law.captureGain, 3)),
    ],
    ["Fit, R²", "The share of the footholds' variance that the line explains.", ...each(({ fit }) => fixed(fit, 2))],
    [
      "Let through",
      "The share of a speed error that is left a step later, as measured.",
      ...each(({ letThrough }) => fixed(letThrough, 2)),
    ],
    [
      "By the feet alone",
      "What a pendulum with this gain would let through. Beyond ±1, errors would grow.",
      ...each(({ byFeetAlone }) => fixed(byFeetAlone, 2)),
    ],
    [
      "The feet's share",
      "How much of the recovery the footholds explain. Ankles, trunk, timing and double support do the rest. Over 100%, those work against the feet.",
      ...each(({ feetShare }) => (feetShare === null ? "—" : `${fixed(100 * feetShare, 0)}%`)),
    ],
  ];
}

export function lawRemarks(law: Law & { fellAt?: number | null }): string[] {
  const remarks = AXES.flatMap((axis) => {
    const { doubt, fit, byFeetAlone, letThrough } = law[axis];
    const name = axis[0].toUpperCase() + axis.slice(1);
    if (doubt) return `${name}, the landings cannot tell. ${doubt}`;
    return [
      ...((fit as number) < POOR_FIT
        ? [`${name}, a line fits poorly, so the speed alone does not say where it steps.`]
        : []),
      ...(Math.abs(byFeetAlone as number) > 1 && Math.abs(letThrough as number) < 1
        ? [`${name}, its footholds alone would not hold it up.`]
        : []),
    ];
  });
  return law.fellAt
    ? [
        `It fell at ${fixed(law.fellAt, 1)} s even under the gentlest shoves, so only the steps before that count.`,
        ...remarks,
      ]
    : remarks;
}
