// What a part of a file has to offer as a gait log.

import type { Use } from "../files/opening/choosing.ts";
import type { Table } from "../files/tables/table.ts";
import { LESSER_WORDS } from "../files/tables/vocabulary.ts";
import type { Robot } from "../robots/robot.ts";
import { guessMapping, isOurOwn } from "./mapping.ts";
import type { Target } from "./targets.ts";
import { jointColumnsIn } from "./whose.ts";

const OF_A_GAIT = /^(L[xy]$|joint\.|support|(left|right)Contact)/;

const targetsIn = (table: Table, robot: Robot) =>
  Object.entries(guessMapping(table, robot)).flatMap(([name, choice]) =>
    choice && name !== "time" ? (name as Target) : [],
  );

/** Of whatever robot. */
const hasSomeJoints = (table: Table) => jointColumnsIn(table).length >= 4;

export const looksLikeLog = (table: Table, robot: Robot): boolean =>
  hasSomeJoints(table) || targetsIn(table, robot).some((name) => OF_A_GAIT.test(name));

export const asLogOf = (robot: Robot): Use => ({
  wanted: `${robot.name}'s joint angles, momenta or a pose`,
  offerOf(sample) {
    const known = targetsIn(sample, robot);
    const isAnothers = hasSomeJoints(sample) && !known.some((name) => name.startsWith("joint."));
    const gives = isAnothers ? [...known, "joint.of another robot"] : known;
    if (!gives.some((name) => OF_A_GAIT.test(name) || /^torso\.(z|qw|yaw)$/.test(name))) return null;
    const isLesser = sample.columns.some(({ context }) =>
      context.some((word) => LESSER_WORDS.has(word) || word === "commands"),
    );
    // An IMU, like a frame, may add what the other topics lack.
    const isImu = !gives.some((name) => OF_A_GAIT.test(name) || name === "torso.z");
    return { rank: isOurOwn(sample) ? 2 : isLesser ? 0 : isImu ? 0.5 : 1, gives, score: gives.length };
  },
});
