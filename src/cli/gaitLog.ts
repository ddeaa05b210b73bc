// `sealegs log`: a walk that was logged, here or elsewhere.
import { type Corrections, Question } from "../files/tables/corrections.ts";
import { unitNamed } from "../files/tables/headers.ts";
import { TABLE_LIMITS } from "../files/tables/limits.ts";
import { tellsOutcome } from "../logs/facts.ts";
import { GaitLog } from "../logs/GaitLog.ts";
import { hasJointsOf, isOurOwn, logMappingFor } from "../logs/mapping.ts";
import { type LogResult, resultOfLog } from "../logs/result.ts";
import { CONTACTS } from "../logs/targets.ts";
import { asLogOf } from "../logs/use.ts";
import { explanationOf } from "../measure/falls.ts";
import type { Robot } from "../robots/robot.ts";
import { robotOf } from "../robots/roster.ts";
import { InputError } from "../scenario/errors.ts";
import { counted, formatFixed } from "../scenario/numbers.ts";
import { bipedIn } from "../scenario/parse.ts";
import { signalsOf } from "../simulation/signals.ts";
import { columns, printable } from "./columns.ts";
import type { Arguments, Terminal } from "./command.ts";
import { withSource } from "./readFile.ts";
import { tableIn } from "./recording.ts";
import { asked, pairsOf, rateIn } from "./recordingFlags.ts";
import { metricRows } from "./summary.ts";

function correctionsFor(robot: Robot, flags: Arguments["flags"]): Corrections {
  const targets = [...signalsOf(robot).all.map(({ name }) => name), ...CONTACTS];
  return {
    parts: flags.get("topic")?.slice(),
    columns: Object.fromEntries(pairsOf(flags, "column", targets)),
    units: Object.fromEntries(pairsOf(flags, "unit", targets).map(([target, unit]) => [target, unitNamed(unit)])),
    rate: rateIn(flags),
  };
}

async function loadLog({ operand, flags }: Arguments, terminal: Terminal): Promise<GaitLog> {
  const model = flags.get("robot")?.at(-1);
  const biped =
    model === undefined ? null : bipedIn(await (await import("./robot.ts")).withRobotFrom(model, {}, terminal));
  const robot = robotOf({ biped });
  const said = correctionsFor(robot, flags);
  try {
    const table = await withSource(operand, TABLE_LIMITS.bytes, (source) => tableIn(source, asLogOf(robot), said));
    if (isOurOwn(table) && !hasJointsOf(table, robot))
      throw new InputError(
        `${table.name} is a log of another robot than ${robot.name}. Give its model with --robot <file>`,
      );
    return new GaitLog(table, logMappingFor(table, said, robot), biped);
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
  terminal.print(given.flags.has("json") ? JSON.stringify(result, null, 2) : printable(summaryOf(log, result)));
}
