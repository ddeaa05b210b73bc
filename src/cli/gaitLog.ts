// `sealegs log`: a walk that was logged, here or elsewhere.

import { type Corrections, Question } from "../files/tables/corrections.ts";
import { unitNamed } from "../files/tables/headers.ts";
import type { Table } from "../files/tables/table.ts";
import { ALL_JOINTS } from "../logs/angleUnits.ts";
import { scenarioAssumedOf, tellsOutcome } from "../logs/facts.ts";
import { GaitLog } from "../logs/GaitLog.ts";
import { lawOfLog } from "../logs/law.ts";
import { isOurOwn, logMappingFor } from "../logs/mapping.ts";
import { Replay } from "../logs/Replay.ts";
import { type LogResult, resultOfLog } from "../logs/result.ts";
import { WIDEST_SMOOTHING } from "../logs/smoothing.ts";
import { targetsOf } from "../logs/targets.ts";
import { asLogOf } from "../logs/use.ts";
import { fitOf, misfitOf } from "../logs/whose.ts";
import { explanationOf } from "../measure/falls.ts";
import { DIGIT } from "../robots/digit/digit.ts";
import type { Robot } from "../robots/robot.ts";
import { EXAMPLE_NAME, robotOf } from "../robots/roster.ts";
import type { Biped } from "../scenario/bipedSchema.ts";
import { InputError } from "../scenario/errors.ts";
import { counted, formatFixed } from "../scenario/numbers.ts";
import { bipedIn } from "../scenario/parse.ts";
import { Timeline } from "../timeline/Timeline.ts";
import { columns, printable } from "./columns.ts";
import type { Arguments, Terminal } from "./command.ts";
import { tableIn, withContents } from "./recording.ts";
import { asked, numberOf, pairsOf, rateIn } from "./recordingFlags.ts";
import { lawText, metricRows } from "./summary.ts";

function correctionsFor(robot: Robot, flags: Arguments["flags"]): Corrections {
  const targets = targetsOf(robot);
  const isWidth = (value: number) => value >= 0 && value <= WIDEST_SMOOTHING;
  return {
    columns: Object.fromEntries(pairsOf(flags, "column", targets)),
    units: Object.fromEntries(
      pairsOf(flags, "unit", [ALL_JOINTS, ...targets]).map(([target, unit]) => [target, unitNamed(unit)]),
    ),
    parts: flags.get("topic")?.slice(),
    rate: rateIn(flags),
    smoothing: numberOf(flags, "smooth", isWidth, `a number of seconds from 0 to ${WIDEST_SMOOTHING}, such as 0.1`),
  };
}

const bipedFrom = async (model: string, terminal: Terminal) =>
  /^digit$/i.test(model) ? null : bipedIn(await (await import("./robot.ts")).withRobotFrom(model, {}, terminal));

/** With no word of its robot, it is the one of those that come with Sea Legs whose joints it has. */
async function ownerOf(table: Table, said: Corrections, terminal: Terminal): Promise<Biped | null> {
  const misfit = misfitOf(table, DIGIT, logMappingFor(table, said, DIGIT));
  if (!misfit) return null;
  const biped = await bipedFrom(EXAMPLE_NAME, terminal);
  if (fitOf(table, robotOf({ biped })) === 1) return biped;
  throw new InputError(
    `${table.name} is a log of another robot: ${misfit}. Give its model with --robot <file>, or say --robot digit`,
  );
}

async function loadLog({ operand, flags }: Arguments, terminal: Terminal): Promise<GaitLog> {
  const model = flags.get("robot")?.at(-1);
  const named = model === undefined ? null : await bipedFrom(model, terminal);
  const said = correctionsFor(robotOf({ biped: named }), flags);
  try {
    const table = await withContents(operand, (source) => tableIn(source, asLogOf(robotOf({ biped: named })), said));
    const biped = model === undefined ? await ownerOf(table, said, terminal) : named;
    const [robot, mapping] = [robotOf({ biped }), logMappingFor(table, said, robotOf({ biped }))];
    const misfit = misfitOf(table, robot, mapping);
    if (misfit && (isOurOwn(table) || !Object.keys(mapping).some((name) => name.startsWith("joint."))))
      throw new InputError(`${table.name} is a log of another robot: ${misfit}. Give its model with --robot <file>`);
    return new GaitLog(table, mapping, biped, said.smoothing);
  } catch (error) {
    throw error instanceof Question ? asked(error) : error;
  }
}

function summaryOf(log: GaitLog, { outcome, landings, metrics, warnings }: LogResult): string {
  const [length, steps] = [formatFixed(log.duration, 2), counted(landings.length, "landing")];
  const ending =
    outcome.status === "fell"
      ? `fell at ${outcome.time} s, after ${steps}.\n${explanationOf(outcome)}`
      : `${tellsOutcome(log) ? "walked for " : ""}${length} s, with ${steps}.`;
  const planners: [string, string][] = log.told.planners.length ? [["Planner", log.told.planners.join(", then ")]] : [];
  const rows = columns([["Robot", log.robot.name], ...planners, ...metricRows(metrics, "not told by this log")], "  ");
  return [`${log.name}: ${ending}`, rows, ...warnings.map((warning) => `Warning: ${warning}`)].join("\n\n");
}

export async function analyseLog(given: Arguments, terminal: Terminal): Promise<void> {
  const log = await loadLog(given, terminal);
  for (const note of log.notes) terminal.warn(printable(note));
  const result = resultOfLog(log);
  const assumed = scenarioAssumedOf(log);
  const law = given.flags.has("law") ? lawOfLog(new Replay(log, new Timeline(assumed)), assumed) : undefined;
  if (given.flags.has("json")) terminal.print(JSON.stringify({ ...result, law }, null, 2));
  else terminal.print(printable(summaryOf(log, result) + (law ? `\n\n${lawText(law, law.caveat)}` : "")));
}
