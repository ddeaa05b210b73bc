// A controller that lives elsewhere. Simulated time waits for each of its answers, and none is taken on trust.

import { wFirst } from "../../engine/xml.ts";
import { clamp } from "../../math/scalars.ts";
import type { Command } from "../../robots/wiring.ts";
import { InputError, quote } from "../../scenario/errors.ts";
import { isDue, velocityCommands, velocityTold } from "../commands.ts";
import type { Controller, Driver, Setup } from "../controller.ts";
import { anglesIn } from "../policy/binding.ts";
import type { ControllerReading, OwnController } from "./protocol.ts";

/** One conversation, from the greeting to the end of a run. */
export interface Partner {
  greet(joints: string[]): unknown;
  ask(reading: ControllerReading): unknown;
  /** Ends the conversation, and gives the error to throw. `what` follows its name, as in "answered nothing". */
  fail(what: string): InputError | Promise<InputError>;
  end(): void;
}

const PARTS = ["target", "stiffness", "damping", "torque"];

function fieldsOf(answer: unknown, keys: string[]): Record<string, unknown> {
  if (typeof answer !== "object" || answer === null || Array.isArray(answer))
    throw new InputError(`${quote(answer)} is not an object`);
  const unknown = Object.keys(answer).find((key) => !keys.includes(key));
  if (unknown !== undefined)
    throw new InputError(`${quote(unknown)} is an unknown key; the keys are ${keys.join(", ")}`);
  return answer as Record<string, unknown>;
}

/** From the driven joints' order into the robot's. */
function listOf(name: string, value: unknown, { driven }: Setup, into: Float64Array): Float64Array {
  const values: unknown[] =
    Array.isArray(value) || ArrayBuffer.isView(value) ? Array.from(value as unknown[]) : driven.map(() => value);
  if (values.length !== driven.length)
    throw new InputError(`${name} has ${values.length} numbers, for ${driven.length} joints`);
  const least = name === "stiffness" || name === "damping" ? 0 : -Infinity;
  for (const [i, one] of values.entries()) {
    if (!Number.isFinite(one) || (one as number) < least)
      throw new InputError(`${name} has ${quote(one)}; it must be a number${least ? "" : ", 0 or more"}`);
    into[driven[i]] = one as number;
  }
  return into;
}

async function begin(partner: Partner, setup: Setup): Promise<Controller> {
  const { timeline, driven, tickRate } = setup;
  const { robot } = timeline;
  async function heard<Value>(answer: unknown, when: string, read: (answer: unknown) => Value): Promise<Value> {
    const said = await answer;
    try {
      return read(said);
    } catch (error) {
      throw error instanceof InputError ? await partner.fail(`answered wrongly ${when}: ${error.message}`) : error;
    }
  }
  const { rate, rest } = await heard(
    partner.greet(driven.map((joint) => robot.joints[joint].name)),
    "at the start",
    (answer) => {
      const { rate, rest } = fieldsOf(answer, ["rate", "rest", "version"]);
      if (typeof rate !== "number" || !(rate >= 1 && rate <= tickRate * (1 + 1e-9)))
        throw new InputError(`rate is ${quote(rate)}; it must be from 1 to ${tickRate} Hz, which is the physics' own`);
      return {
        rate,
        rest: rest === undefined || rest === null ? undefined : listOf("rest", rest, setup, anglesIn(robot)),
      };
    },
  );
  const bent = driven.find(
    (joint) =>
      rest && Math.abs(rest[joint] - clamp(rest[joint], robot.joints[joint].low, robot.joints[joint].high)) > 0.5,
  );
  if (bent !== undefined)
    throw await partner.fail(
      `gave a rest of ${rest?.[bent]} for ${quote(robot.joints[bent].name)}, far beyond its range. Angles are in radians`,
    );
  const commandOf = (answer: unknown): Command =>
    Object.fromEntries(
      Object.entries(fieldsOf(answer, PARTS)).flatMap(([name, value]) =>
        value === undefined ? [] : [[name, listOf(name, value, setup, new Float64Array(robot.joints.length))]],
      ),
    );
  let count = 0;
  return {
    rest,
    act(readings) {
      const { time } = readings;
      if (!isDue(time, count, rate)) return null;
      count++;
      const [{ angles, speeds }, imu, { settings }] = [readings, readings.imu(), timeline.epoch(readings.epoch)];
      const reading = {
        time,
        joint_pos: driven.map((joint) => angles[joint]),
        joint_vel: driven.map((joint) => speeds[joint]),
        base_quat: [...wFirst(imu.orientation)],
        base_ang_vel: [...imu.spin],
        base_lin_vel: [...velocityTold(imu, settings)],
        base_lin_acc: [...readings.acceleration],
        velocity_commands: velocityCommands(settings),
      };
      return heard(partner.ask(reading), `at ${Number(time.toFixed(3))} s`, commandOf);
    },
    save: () => null,
    restore() {
      throw new InputError("An outside controller cannot be rewound");
    },
    dispose: () => partner.end(),
  };
}

/** Each run has a conversation of its own. */
export const outsideDriver = (newPartner: () => Partner): Driver => ({ start: (setup) => begin(newPartner(), setup) });

export function functionDriver(own: OwnController): Driver {
  const { act, rate = 50, rest } = typeof own === "function" ? { act: own } : (own ?? {});
  if (typeof act !== "function") throw new InputError("controller must be a function, or { act, rate, rest }");
  return outsideDriver(() => {
    let names: string[] = [];
    return {
      greet(joints) {
        names = joints;
        return { rate, rest };
      },
      ask: (reading) => act.call(own, reading, names),
      fail: (what) => new InputError(`Your controller ${what}`),
      end() {},
    };
  });
}
