// A fall explains itself. The work comes as numbered questions, so that workers can share it and stop early.

import { beat } from "../../scenario/heartbeat.ts";
import { settingsInForce, throughout } from "../../scenario/inForce.ts";
import { fieldAt, valueAt } from "../../scenario/paths.ts";
import { createModel } from "../../simulation/createModel.ts";
import { Timeline } from "../../timeline/Timeline.ts";
import { findCause } from "./cause.ts";
import type { Diagnosis, Explanation, Finding } from "./findings.ts";
import { conclude } from "./findings.ts";
import type { Fix } from "./remedies.ts";
import { isReadBy, REMEDIES } from "./remedies.ts";
import { strainBefore, WATCHED } from "./strain.ts";
import type { Fallen } from "./trials.ts";
import { walksWith } from "./trials.ts";
import { findWrongStep } from "./wrongStep.ts";

const UNPLANNED_FALL = "Only under the planner can the first wrong step be named.";

async function explain(fallen: Fallen): Promise<Explanation> {
  const timeline = new Timeline(fallen.scenario);
  const model = await createModel(timeline);
  try {
    for (let time = 1; time < fallen.time - WATCHED.from; time++) {
      await model.advance(time);
      beat();
    }
    const strained = fallen.scenario.model === "full" ? await strainBefore(model, fallen.time) : [];
    await model.advance(fallen.time);
    const wrong =
      fallen.scenario.controller === "stepping" ? findWrongStep(model.steps, timeline) : { text: UNPLANNED_FALL };
    return {
      landing: null,
      ...wrong,
      strained,
      cause: await findCause(fallen),
    };
  } finally {
    model.dispose?.();
  }
}

/** Each value is simulated to the run's end before it is offered. */
async function tryRemedy(fallen: Fallen, [path, valuesFor]: (typeof REMEDIES)[number]): Promise<Fix | null> {
  if (!isReadBy(fallen.scenario, path)) return null;
  const [settings, field] = [settingsInForce(fallen.scenario, fallen.time), fieldAt(path)];
  const isAllowed = (value: unknown) =>
    field.kind === "choice" || (Number(value) >= field.min && Number(value) <= field.max);
  for (const value of valuesFor(settings)) {
    if (value === valueAt(settings, path) || !isAllowed(value)) continue;
    const set = throughout(fallen.scenario, { [path]: value });
    const shown = field.kind === "choice" ? value : `${value} ${field.unit}`.trim();
    if (await walksWith(fallen.scenario, set)) return { set, text: `${field.label.split(" (")[0]}: ${shown}` };
  }
  return null;
}

export const inquire = (fallen: Fallen, question: number): Promise<Finding> =>
  question === 0 ? explain(fallen) : tryRemedy(fallen, REMEDIES[question - 1]);

export async function diagnose(fallen: Fallen): Promise<Diagnosis> {
  const findings: Finding[] = [];
  while (!conclude(findings)?.isWhole) findings.push(await inquire(fallen, findings.length));
  return (conclude(findings) as { diagnosis: Diagnosis }).diagnosis;
}
