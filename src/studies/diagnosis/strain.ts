// Which motors were at their limits before a fall, and which joints at their stops.
import { loadOf } from "../../robots/body.ts";
import type { Model } from "../../simulation/model.ts";

export interface Strained {
  joint: string;
  limit: "torque" | "travel";
  /** When it first was, s. */
  time: number;
}

/** A robot that is already going down strains everything, so the last moments are left out, s. */
export const WATCHED = { from: 1.5, until: 0.15 };
/** A landing's jolt is briefer than this, s. */
const LEAST_TIME = 0.03;
/** Of its stop, rad. */
const CLEAR = 0.02;
const [INTERVAL, MOST_NAMED] = [0.005, 4];

/** Advances the model towards a fall at `fell`, s. The earliest come first. */
export async function strainBefore(model: Model, fell: number): Promise<Strained[]> {
  // A straight knee that begins on its stop has not run into it.
  const left = new Set<number>();
  const found = new Map<string, Strained & { lasted: number }>();
  for (let time = Math.max(INTERVAL, fell - WATCHED.from); time < fell - WATCHED.until; time += INTERVAL) {
    await model.advance(time);
    const { robot, pose, forces } = model.snapshot();
    for (const [i, joint] of robot.joints.entries()) {
      const isAt = {
        torque: joint.kind === "motor" && loadOf(joint, forces?.torques[i] ?? 0) > 0.995,
        travel: joint.kind !== "fixed" && Math.min(pose.angles[i] - joint.low, joint.high - pose.angles[i]) <= 0,
      };
      if (Math.min(pose.angles[i] - joint.low, joint.high - pose.angles[i]) > CLEAR) left.add(i);
      for (const limit of ["torque", "travel"] as const) {
        if (!isAt[limit] || (limit === "travel" && !left.has(i))) continue;
        const one = found.get(`${limit} ${i}`) ?? {
          joint: joint.name,
          limit,
          time: Number(time.toFixed(3)),
          lasted: 0,
        };
        found.set(`${limit} ${i}`, { ...one, lasted: one.lasted + INTERVAL });
      }
    }
  }
  const lasting = [...found.values()].filter(({ lasted }) => lasted >= LEAST_TIME);
  return lasting.slice(0, MOST_NAMED).map(({ joint, limit, time }) => ({ joint, limit, time }));
}
