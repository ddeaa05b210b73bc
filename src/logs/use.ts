// What a part of a file has to offer as a gait log.
import type { Use } from "../files/opening/choosing.ts";
import type { Table } from "../files/tables/table.ts";
import { LESSER_WORDS } from "../files/tables/vocabulary.ts";
import { guessMapping, isOurOwn, type Target } from "./mapping.ts";

const OF_A_GAIT = /^(L[xy]$|joint\.|support|(left|right)Contact)/;

const targetsIn = (table: Table) =>
  Object.entries(guessMapping(table)).flatMap(([name, choice]) => (choice && name !== "time" ? (name as Target) : []));

export const looksLikeLog = (table: Table): boolean => targetsIn(table).some((name) => OF_A_GAIT.test(name));

export const AS_LOG: Use = {
  wanted: "joint angles, momenta or the robot's pose",
  offerOf(sample) {
    const gives = targetsIn(sample);
    if (!gives.some((name) => OF_A_GAIT.test(name) || name === "torso.z")) return null;
    const isLesser = sample.columns.some(({ context }) =>
      context.some((word) => LESSER_WORDS.has(word) || word === "commands"),
    );
    return { rank: isOurOwn(sample) ? 2 : isLesser ? 0 : 1, gives, score: gives.length };
  },
};
