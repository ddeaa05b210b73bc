// What a part of a file has to offer as a gait log.
import type { Use } from "../files/opening/choosing.ts";
import type { Table } from "../files/tables/table.ts";
import { LESSER_WORDS } from "../files/tables/vocabulary.ts";
import type { Robot } from "../robots/robot.ts";
import { isHeaderless } from "./headerless.ts";
import { guessMapping, isOurOwn } from "./mapping.ts";
import type { Target } from "./targets.ts";

const OF_A_GAIT = /^(L[xy]$|joint\.|support|(left|right)Contact)/;

const targetsIn = (table: Table, robot: Robot) =>
  Object.entries(guessMapping(table, robot)).flatMap(([name, choice]) =>
    choice && name !== "time" ? (name as Target) : [],
  );

export const looksLikeLog = (table: Table, robot: Robot): boolean =>
  isHeaderless(table) || targetsIn(table, robot).some((name) => OF_A_GAIT.test(name));

export const asLogOf = (robot: Robot): Use => ({
  wanted: `${robot.name}'s joint angles, momenta or a pose`,
  offerOf(sample) {
    const gives = targetsIn(sample, robot);
    if (!gives.some((name) => OF_A_GAIT.test(name) || name === "torso.z")) return null;
    const isLesser = sample.columns.some(({ context }) =>
      context.some((word) => LESSER_WORDS.has(word) || word === "commands"),
    );
    return { rank: isOurOwn(sample) ? 2 : isLesser ? 0 : 1, gives, score: gives.length };
  },
});
