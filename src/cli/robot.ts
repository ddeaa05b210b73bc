// `--robot`: another biped in place of Digit.

import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { GRAVITY } from "../math/scalars.ts";
import { EXAMPLE } from "../robotFiles/example.ts";
import { enrolFrom, naming } from "../robotFiles/given.ts";
import type { BuiltBiped } from "../robots/biped/build.ts";
import { findingsOf } from "../robots/biped/findings.ts";
import { DIGIT } from "../robots/digit/digit.ts";
import { deckAtScale, deckScaleOf } from "../robots/froude.ts";
import { namesModel } from "../robots/identity.ts";
import type { Robot } from "../robots/robot.ts";
import { robotOf } from "../robots/roster.ts";
import type { Biped } from "../scenario/bipedSchema.ts";
import { InputError, quote } from "../scenario/errors.ts";
import { bipedIn, parseScenario } from "../scenario/parse.ts";
import { lookUp, withValue } from "../scenario/paths.ts";
import { columns } from "./columns.ts";
import type { Terminal } from "./command.ts";

/** Of the speed √(g H). A preset's momentum is for Digit, and would ask a small robot to go faster than this. */
const BRISK = 0.16;

/** Loads the robot that the flag or the scenario names, and gives the scenario that names it. */
export async function withRobotFrom(path: string | undefined, input: unknown, { warn }: Terminal): Promise<unknown> {
  const named = lookUp(input, ["biped"]) as Partial<Biped> | null | undefined;
  const isExample = path === undefined ? named?.name === EXAMPLE.name : /^skipper$/i.test(path) && !existsSync(path);
  const file = isExample ? fileURLToPath(EXAMPLE.url) : path;
  const missing = new InputError(
    `This scenario is for the robot ${quote(named?.name)}. Give its MJCF or URDF file with --robot <file>`,
  );
  if (file === undefined) throw missing;
  const description = await enrolFrom(file, lookUp(input, ["controller"]) === "policy");
  const isAnother = named?.id
    ? !namesModel(named.id, description.id)
    : named?.name !== undefined && named.name !== description.name;
  if (isAnother && path === undefined) throw missing;
  if (isAnother)
    warn(
      `sealegs: The scenario was made with another model, ${quote(named?.name)}. It keeps that one's mass, height and steps.`,
    );
  return naming(input, description);
}

/** A preset at a speed that suits the robot: its own momentum, unless that is too brisk, and then its own speed. */
export function pacedFor(preset: unknown, { warn }: Terminal): unknown {
  const { name, suits } = robotOf({ biped: bipedIn(preset) });
  const momentum = Number(lookUp(preset, ["gait", "momentum"]) ?? 0);
  const scale = suits.mass * suits.comHeight;
  const pace = Math.sqrt(deckScaleOf(robotOf({ biped: bipedIn(preset) })));
  const paced = Number(((momentum * scale * pace) / (DIGIT.suits.mass * DIGIT.suits.comHeight)).toPrecision(3));
  if (momentum / scale <= BRISK * Math.sqrt(GRAVITY * suits.comHeight) || paced >= momentum) return preset;
  warn(
    `sealegs: The preset's gait.momentum would be ${(momentum / scale).toFixed(2)} m/s for ${name}, so it is ${paced}, for the speed that Digit has${pace < 1 ? " at that scale" : ""}.`,
  );
  return withValue(preset, "gait.momentum", paced);
}

/** A preset whose deck suits the robot. Its findings say so. */
export function deckedFor(preset: unknown): unknown {
  const scale = deckScaleOf(robotOf({ biped: bipedIn(preset) }));
  return scale === 1 ? preset : { ...(preset as object), ...deckAtScale(parseScenario(preset), scale) };
}

export function showRobot(robot: Robot, { warn }: Terminal): void {
  const { notes } = robot as BuiltBiped;
  warn(
    [`${robot.name}:`, columns(findingsOf(robot as BuiltBiped), "  "), ...notes.map((note) => `  ${note}`)].join("\n"),
  );
}
